package org.oscd.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says in words which of two solvers is faster, or that the measurements cannot tell.
 *
 * <p>Each seed, or in a replay each file, gives one ratio of the two solvers' PAR-2. Their
 * geometric mean gets a 95% confidence interval, by Student's t on the logarithms. The solvers are
 * ranked only if that interval leaves out 1.
 */
final class Ranking {
  /** The 97.5% quantiles of Student's t, for 1 to 10 degrees of freedom. */
  private static final double[] T = {12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23};

  /**
   * A shorter time is taken as this, the last digit in the CSV files, so that ratios are finite.
   */
  private static final double LEAST_SECONDS = 1e-6;

  private Ranking() {}

  /** Compares every two solvers that ran the same engine. */
  static String markdown(Scores scores) {
    List<List<String>> lines = new ArrayList<>();
    for (List<List<Sample>> rivals : scores.rivals()) {
      List<List<Sample>> byScore =
          rivals.stream().sorted(Comparator.comparingDouble(scores::par2)).toList();
      for (int first = 0; first < byScore.size(); first++) {
        for (List<Sample> second : byScore.subList(first + 1, byScore.size())) {
          lines.add(line(byScore.get(first), second, scores));
        }
      }
    }
    return lines.isEmpty()
        ? ""
        : "\n"
            + Markdown.table(
                "first | second | verdict | second's time / first's | 95% interval", 3, lines);
  }

  private static List<String> line(List<Sample> first, List<Sample> second, Scores scores) {
    Job one = first.get(0).job();
    Job other = second.get(0).job();
    boolean byFile = one.engine().isEmpty();
    double[] firstLogs = logScores(first, byFile, scores);
    double[] secondLogs = logScores(second, byFile, scores);
    int count = firstLogs.length;
    double[] logs =
        IntStream.range(0, count).mapToDouble(k -> secondLogs[k] - firstLogs[k]).toArray();
    double mean = Arrays.stream(logs).average().orElseThrow();
    String unit = byFile ? "file" : "seed";
    String verdict = "one " + unit + " is too few to rank";
    String interval = "";
    if (count > 1) {
      double variance = Arrays.stream(logs).map(x -> (x - mean) * (x - mean)).sum() / (count - 1);
      double margin = quantile(count - 1) * Math.sqrt(variance / count);
      verdict =
          Math.abs(mean) <= margin
              ? "cannot rank: the spread over " + unit + "s is too wide"
              : (mean > 0 ? one : other).solver() + " is faster";
      interval = ratio(mean - margin) + " to " + ratio(mean + margin);
    }
    if (Stream.concat(first.stream(), second.stream()).noneMatch(Sample::isSolved)) {
      verdict = "cannot rank: neither solved anything";
    } else if (Stream.concat(first.stream(), second.stream())
        .anyMatch(run -> run.ending() == Ending.WRONG)) {
      verdict = "not ranked, as an answer was wrong";
    }
    return List.of(one.method(), other.method(), verdict, ratio(mean), interval);
  }

  private static double[] logScores(List<Sample> runs, boolean byFile, Scores scores) {
    return Markdown.groups(runs, run -> byFile ? run.job().row() : "" + run.job().seed())
        .values()
        .stream()
        .mapToDouble(same -> Math.log(Math.max(LEAST_SECONDS, scores.par2(same))))
        .toArray();
  }

  /** Beyond the table, this formula is within 1% of the true quantile. */
  private static double quantile(int degreesOfFreedom) {
    return degreesOfFreedom <= T.length ? T[degreesOfFreedom - 1] : 1.96 + 2.7 / degreesOfFreedom;
  }

  private static String ratio(double logarithm) {
    double ratio = Math.exp(logarithm);
    return ratio < 0.001 ? "under 0.001" : ratio > 1e6 ? "over a million" : Markdown.number(ratio);
  }
}
