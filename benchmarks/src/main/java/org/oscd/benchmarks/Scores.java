package org.oscd.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Each method's score. A method is an engine on a solver, and a case is a problem with a seed, or a
 * file. Only those cases count on which every method has a result that tells something about it.
 *
 * <p>The score is PAR-2, as in the SAT competitions: the mean time, where a case that was not
 * solved counts as twice the time limit.
 */
final class Scores {
  /** The name of an imagined solver that does as well on each case as the best real one. */
  static final String VIRTUAL_BEST = "virtual best";

  private record Case(String row, long seed) {
    static Case of(Sample sample) {
      return new Case(sample.job().row(), sample.job().seed());
    }
  }

  private final double limit;
  private int casesLeftOut;

  /**
   * For each method, its samples of the cases that count. All lists have the cases in one order.
   */
  private final Map<String, List<Sample>> byMethod;

  Scores(List<Sample> samples, double limit) {
    this.limit = limit;
    long methods =
        samples.stream()
            .map(each -> each.job().method())
            .filter(method -> !method.isEmpty()) // A file that no solver was given has none.
            .distinct()
            .count();
    List<Sample> counted = new ArrayList<>();
    List<Sample> virtualBest = new ArrayList<>();
    for (List<Sample> ofCase : Markdown.groups(samples, Case::of).values()) {
      if (ofCase.size() < methods || !ofCase.stream().allMatch(each -> each.ending().isScored())) {
        casesLeftOut++;
        continue;
      }
      counted.addAll(ofCase);
      for (List<Sample> rivals : Markdown.groups(ofCase, each -> each.job().engine()).values()) {
        if (rivals.size() > 1) {
          virtualBest.add(
              Collections.min(rivals, Comparator.comparingDouble(run -> par2(List.of(run))))
                  .by(VIRTUAL_BEST));
        }
      }
    }
    counted.addAll(virtualBest);
    byMethod = Markdown.groups(counted, each -> each.job().method());
  }

  double limit() {
    return limit;
  }

  /** Returns each method's samples. The virtual best solvers come last, one for each engine. */
  Collection<List<Sample>> methods() {
    return byMethod.values();
  }

  /** Returns, for each engine, the samples of each real solver that ran it. */
  Collection<List<List<Sample>>> rivals() {
    return Markdown.groups(
            methods().stream().filter(runs -> !isVirtual(runs)).toList(),
            runs -> runs.get(0).job().engine())
        .values();
  }

  /** Returns the PAR-2 of the time by which solvers are compared. */
  double par2(List<Sample> runs) {
    return par2(runs, Sample::comparedSeconds);
  }

  private double par2(List<Sample> runs, ToDoubleFunction<Sample> time) {
    return runs.stream()
        .mapToDouble(run -> run.isSolved() ? time.applyAsDouble(run) : 2 * limit)
        .average()
        .orElseThrow();
  }

  String markdown() {
    String leftOut =
        casesLeftOut == 0
            ? ""
            : "\nCases that are not scored, as some method has no result or called no solver, or"
                + " the file is bad: "
                + casesLeftOut
                + ".\n";
    if (byMethod.isEmpty()) {
      return "Nothing can be scored.\n" + leftOut;
    }
    return Markdown.table(
            "method | faults | solved | PAR-2 of solver time | PAR-2 of whole time | PAR-2 of CPU"
                + " time | best to worst seed",
            2,
            methods().stream().map(this::line).toList())
        + "\nPAR-2 is the mean time, with twice the limit for each unsolved case.\n"
        + leftOut;
  }

  private List<String> line(List<Sample> runs) {
    Job job = runs.get(0).job();
    DoubleSummaryStatistics seeds =
        Markdown.groups(runs, run -> run.job().seed()).values().stream()
            .mapToDouble(this::par2)
            .summaryStatistics();
    return List.of(
        job.method(),
        runs.stream()
            .map(Sample::ending)
            .filter(ending -> ending.isFault() && !isVirtual(runs))
            .map(Ending::toString)
            .distinct()
            .collect(Collectors.joining(", ")),
        solved(runs),
        job.solver().isEmpty() ? "" : Markdown.seconds(par2(runs)),
        Markdown.seconds(par2(runs, run -> run.cost().seconds())),
        Markdown.seconds(par2(runs, run -> run.cost().cpuSeconds())),
        seeds.getCount() < 2
            ? ""
            : Markdown.seconds(seeds.getMin()) + " to " + Markdown.seconds(seeds.getMax()));
  }

  private static boolean isVirtual(List<Sample> runs) {
    return runs.get(0).job().solver().equals(VIRTUAL_BEST);
  }

  /** Returns how many of the runs were solved, as in "2/3". */
  static String solved(List<Sample> runs) {
    return runs.stream().filter(Sample::isSolved).count() + "/" + runs.size();
  }
}
