package org.oscd.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.oscd.engine.paper.PaperSizes;

/** Samples as Markdown. An unsolved run counts as slower than any solved one. */
final class TableReport {
  private final List<Sample> samples;
  private final double limit;

  TableReport(List<Sample> samples, Duration limit) {
    this.samples = samples;
    this.limit = limit.toMillis() / 1000.0;
  }

  /** Returns the medians of each row and method, each row of the paper followed by ours. */
  String rows(String rounds) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "problem",
            "method",
            "variables",
            "clauses",
            rounds,
            "solved",
            "median time",
            "range",
            "in the solver",
            "ours",
            "conflicts",
            "peak MB"));
    Markdown.groups(samples, Sample::row)
        .forEach(
            (row, ofRow) -> {
              List<String> paper = Row.PAPER.get(row);
              if (paper != null) {
                lines.add(
                    List.of(
                        row,
                        "as published, on " + paper.get(2),
                        paper.get(0),
                        paper.get(1),
                        "",
                        "",
                        paper.get(3),
                        "",
                        "",
                        "",
                        "",
                        paper.get(4)));
              }
              Markdown.groups(ofRow, Sample::method)
                  .forEach((method, runs) -> lines.add(line(row, method, runs)));
            });
    return Markdown.table(lines);
  }

  /** Returns each method's score over all rows, and what went wrong. */
  String summary() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("method", "faults", "solved", "PAR-2 of solver time", "PAR-2 of whole time"));
    // A row about a file that no solver was given has no method.
    List<Sample> scored = samples.stream().filter(run -> !run.method().isEmpty()).toList();
    Markdown.groups(scored, Sample::method)
        .forEach(
            (method, runs) ->
                lines.add(
                    List.of(
                        method,
                        runs.stream()
                            .filter(Sample::isFault)
                            .map(Sample::outcome)
                            .distinct()
                            .collect(Collectors.joining(", ")),
                        solved(runs),
                        runs.get(0).solver().isEmpty() ? "" : par2(runs, Sample::solverSeconds),
                        par2(runs, Sample::seconds))));
    String notes =
        samples.stream()
            .filter(run -> !run.note().isEmpty())
            .map(
                run ->
                    "- "
                        + run.row()
                        + (run.method().isEmpty() ? "" : ", " + run.method())
                        + ", "
                        + run.outcome()
                        + ": "
                        + run.note()
                        + "\n")
            .distinct()
            .collect(Collectors.joining());
    return Markdown.table(lines) + (notes.isEmpty() ? "" : "\n" + notes);
  }

  /** Returns the sizes of the paper's formulas, as published and as our encoder gives them. */
  static String sizes(List<String> rows) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "problem",
            "counted as in the paper",
            "variables, paper",
            "variables, ours",
            "clauses, paper",
            "clauses, ours"));
    for (String row : rows) {
      List<String> paper = Row.PAPER.get(row);
      if (paper != null) {
        PaperSizes ours = PaperSizes.of(Row.parse(row).problem());
        String variables = Long.toString(ours.variables());
        String clauses = Long.toString(ours.clauses());
        String verdict =
            !variables.equals(paper.get(0))
                ? "the variables differ"
                : clauses.equals(paper.get(1)) ? "the same" : "the clauses differ";
        lines.add(List.of(row, verdict, paper.get(0), variables, paper.get(1), clauses));
      }
    }
    return lines.size() == 1 ? "" : "\n" + Markdown.table(lines);
  }

  private List<String> line(String row, String method, List<Sample> runs) {
    List<Sample> sorted =
        runs.stream()
            .sorted(
                Comparator.comparing((Sample run) -> !run.isSolved())
                    .thenComparingDouble(Sample::seconds))
            .toList();
    Sample upperMiddle = sorted.get(sorted.size() / 2);
    String first = time(sorted.get(0));
    String last = time(sorted.get(sorted.size() - 1));
    List<Sample> sound = runs.stream().filter(run -> !run.isFault()).toList();
    boolean split = !upperMiddle.solver().isEmpty() && !sound.isEmpty();
    return List.of(
        row,
        method,
        count(sound, Sample::variables),
        count(sound, Sample::clauses),
        count(sound, Sample::rounds),
        solved(runs),
        upperMiddle.isSolved()
            ? seconds(
                Markdown.median(
                    runs.stream()
                        .mapToDouble(
                            run -> run.isSolved() ? run.seconds() : Double.POSITIVE_INFINITY)))
            : time(upperMiddle),
        first.equals(last) ? "" : first + " to " + last,
        split ? seconds(Markdown.median(sound.stream().mapToDouble(Sample::solverSeconds))) : "",
        split
            ? seconds(
                Markdown.median(
                    sound.stream().mapToDouble(run -> run.seconds() - run.solverSeconds())))
            : "",
        count(sound, run -> (double) run.statistics().conflicts().orElse(0)),
        count(sound, Sample::peakMegabytes));
  }

  private static String count(List<Sample> runs, ToDoubleFunction<Sample> figure) {
    double median = Markdown.median(runs.stream().mapToDouble(figure));
    return median > 0 ? Long.toString(Math.round(median)) : "";
  }

  private static String solved(List<Sample> runs) {
    return runs.stream().filter(Sample::isSolved).count() + "/" + runs.size();
  }

  /** The mean time, where an unsolved run counts as twice the limit. */
  private String par2(List<Sample> runs, ToDoubleFunction<Sample> time) {
    return seconds(
        runs.stream()
            .mapToDouble(run -> run.isSolved() ? time.applyAsDouble(run) : 2 * limit)
            .average()
            .orElseThrow());
  }

  private String time(Sample run) {
    return run.isSolved()
        ? seconds(run.seconds())
        : run.outcome()
            + (run.outcome().equals(Sample.TIME_OUT) ? " (" + seconds(limit) + ")" : "");
  }

  private static String seconds(double seconds) {
    return Markdown.number(Math.round(seconds * 1e4) / 1e4) + " s";
  }
}
