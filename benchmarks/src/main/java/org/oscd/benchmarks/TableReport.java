package org.oscd.benchmarks;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The samples as a Markdown table, each row of the paper followed by ours. */
final class TableReport {
  private TableReport() {}

  static String of(List<Sample> samples, Duration limit) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "n:s:kind",
            "method",
            "variables",
            "clauses",
            "rounds",
            "solved",
            "median time",
            "range",
            "peak MB"));
    groups(samples, Sample::row)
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
                        paper.get(4)));
              }
              groups(ofRow, Sample::method)
                  .forEach((method, runs) -> lines.add(line(row, method, runs, limit)));
            });
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow())
            .toArray();
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    return lines.stream()
        .map(
            line ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        column ->
                            String.format(
                                Locale.ROOT,
                                "%" + (column < 2 ? "-" : "") + widths[column] + "s",
                                line.get(column)))
                    .collect(Collectors.joining(" | ", "| ", " |\n")))
        .collect(Collectors.joining());
  }

  static Map<String, List<Sample>> groups(List<Sample> samples, Function<Sample, String> key) {
    return samples.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * An unsolved run counts as slower than any solved one. Of two middle runs, the slower counts.
   */
  private static List<String> line(String row, String method, List<Sample> runs, Duration limit) {
    List<Sample> sorted =
        runs.stream()
            .sorted(
                Comparator.comparing((Sample run) -> !run.isSolved())
                    .thenComparingDouble(Sample::seconds))
            .toList();
    Sample median = sorted.get(sorted.size() / 2);
    String first = time(sorted.get(0), limit);
    String last = time(sorted.get(sorted.size() - 1), limit);
    return List.of(
        row,
        method.replace("|", "\\|"),
        median.variables() == 0 ? "" : "" + median.variables(),
        median.clauses() == 0 ? "" : "" + median.clauses(),
        "" + median.rounds(),
        runs.stream().filter(Sample::isSolved).count() + "/" + runs.size(),
        time(median, limit),
        first.equals(last) ? "" : first + " to " + last,
        "" + runs.stream().mapToLong(Sample::peakMegabytes).max().orElseThrow());
  }

  private static String time(Sample run, Duration limit) {
    if (run.isSolved()) {
      return String.format(Locale.ROOT, run.seconds() < 100 ? "%.2f s" : "%.0f s", run.seconds());
    }
    return run.outcome().equals("time-out")
        ? "time-out ("
            + BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString()
            + " s)"
        : run.outcome();
  }
}
