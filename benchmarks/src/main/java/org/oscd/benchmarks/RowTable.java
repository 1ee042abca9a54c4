package org.oscd.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.oscd.engine.paper.PaperSizes;

/**
 * A table with a line for each problem or file and each method. Its figures are medians over the
 * seeds, and a run that is unsolved counts as slower than any that is solved.
 *
 * @param limit the time limit in seconds
 */
record RowTable(List<Sample> samples, double limit) {
  /**
   * Returns the table. A problem of the paper's Table 2 starts with the paper's own figures.
   *
   * @param rounds the heading for {@link Sample.Work#rounds}
   */
  String markdown(String rounds) {
    List<List<String>> lines = new ArrayList<>();
    for (List<Sample> ofRow : Markdown.groups(samples, run -> run.job().row()).values()) {
      String row = ofRow.get(0).job().row();
      Optional.ofNullable(Row.PAPER.get(row)).ifPresent(paper -> lines.add(line(row, paper)));
      Markdown.groups(ofRow, run -> run.job().method())
          .forEach((method, runs) -> lines.add(line(row, method, runs)));
    }
    return Markdown.table(
        "problem | method | variables | clauses | "
            + rounds
            + " | solved | median time | range | in the solver | ours | conflicts | peak MB | CPU",
        2,
        lines);
  }

  /** Returns the sizes of the paper's formulas that were run, as published and as we count them. */
  String sizes() {
    List<List<String>> lines = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Sample run : samples) {
      String row = run.job().row();
      Row.Published paper = Row.PAPER.get(row);
      if (paper != null && Row.isPublishedFormula(run.job().engine()) && seen.add(row)) {
        PaperSizes ours = PaperSizes.of(Row.parse(row).problem());
        String verdict =
            ours.variables() != paper.variables()
                ? "the variables differ"
                : ours.clauses() == paper.clauses() ? "the same" : "the clauses differ";
        lines.add(
            cells(
                row,
                verdict,
                paper.variables(),
                ours.variables(),
                paper.clauses(),
                ours.clauses()));
      }
    }
    return lines.isEmpty()
        ? ""
        : "\n"
            + Markdown.table(
                "problem | counted as in the paper | variables, paper | variables, ours | clauses,"
                    + " paper | clauses, ours",
                2,
                lines);
  }

  private static List<String> line(String row, Row.Published paper) {
    List<String> line = new ArrayList<>();
    line.addAll(
        cells(row, "as published, on " + paper.solver(), paper.variables(), paper.clauses()));
    line.addAll(cells("", "", paper.time(), "", "", "", "", paper.megabytes(), ""));
    return line;
  }

  private List<String> line(String row, String method, List<Sample> runs) {
    List<Sample> sorted = runs.stream().sorted(Comparator.comparingDouble(RowTable::time)).toList();
    Sample middle = sorted.get(sorted.size() / 2);
    String fastest = timeOrEnding(sorted.get(0));
    String slowest = timeOrEnding(sorted.get(sorted.size() - 1));
    List<Sample> measured =
        runs.stream().filter(run -> !run.ending().isFault() && run.cost().seconds() > 0).toList();
    List<Sample> onSolver = middle.job().solver().isEmpty() ? List.of() : measured;
    return List.of(
        row,
        method,
        count(measured, run -> (double) run.work().variables()),
        count(measured, run -> (double) run.work().clauses()),
        count(measured, run -> (double) run.work().rounds()),
        middle.ending().isScored() ? Scores.solved(runs) : "",
        middle.isSolved() ? seconds(runs, RowTable::time) : timeOrEnding(middle),
        fastest.equals(slowest) ? "" : fastest + " to " + slowest,
        seconds(onSolver, run -> run.cost().solverSeconds()),
        seconds(onSolver, run -> run.cost().seconds() - run.cost().solverSeconds()),
        count(measured, run -> (double) run.work().statistics().conflicts().orElse(0)),
        count(measured, run -> (double) run.cost().peakMegabytes()),
        seconds(measured, run -> run.cost().cpuSeconds()));
  }

  private static double time(Sample run) {
    return run.isSolved() ? run.cost().seconds() : Double.POSITIVE_INFINITY;
  }

  private String timeOrEnding(Sample run) {
    if (run.isSolved()) {
      return Markdown.seconds(time(run));
    }
    return run.ending()
        + (run.ending() == Ending.TIME_OUT ? " (" + Markdown.seconds(limit) + ")" : "");
  }

  private static String seconds(List<Sample> runs, ToDoubleFunction<Sample> figure) {
    return runs.isEmpty()
        ? ""
        : Markdown.seconds(Markdown.median(runs.stream().mapToDouble(figure)));
  }

  private static String count(List<Sample> runs, ToDoubleFunction<Sample> figure) {
    double median = Markdown.median(runs.stream().mapToDouble(figure));
    return median > 0 ? Long.toString(Math.round(median)) : "";
  }

  private static List<String> cells(Object... values) {
    return Stream.of(values).map(String::valueOf).toList();
  }
}
