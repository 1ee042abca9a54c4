package org.oscd.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oscd.draw.Svg;
import org.oscd.ipasir.Statistics;

final class ReportTest {
  private static final Duration LIMIT = Duration.ofSeconds(20);

  private static Sample sample(String solver, long seed, String outcome, double seconds) {
    Statistics counts =
        new Statistics(OptionalLong.of(7), OptionalLong.empty(), OptionalLong.of(0));
    return new Sample(
        "11:6:edge-disjoint",
        "paper",
        solver,
        seed,
        outcome,
        10,
        20,
        0,
        seconds,
        30,
        seconds / 4,
        counts,
        seconds,
        "");
  }

  @Test
  void aTimeOutIsShownAsOneAndNeverPlottedAsSolved() {
    List<Sample> samples =
        List.of(
            sample("x", 0, "time-out", 20.1),
            sample("x", 1, "found", 1.5),
            sample("x", 2, "time-out", 20.2));
    assertThat(new TableReport(samples, LIMIT).rows("rounds"))
        .contains("3:51 h", "1/3", "| time-out (20 s) | 1.5 s to time-out (20 s) |");
    assertThat(Svg.of(new Plots(samples, "searches").cactus())).containsOnlyOnce("<circle");
  }

  @Test
  void mediansAndPar2FollowTheirDefinitions() {
    List<Sample> samples =
        List.of(
            sample("x", 0, "found", 8),
            sample("x", 1, "found", 4),
            sample("x", 2, "crashed", 0),
            sample("x", 3, "found", 16));
    TableReport report = new TableReport(samples, LIMIT);
    assertThat(report.rows("rounds").replaceAll(" +", " "))
        .contains("| 3/4 | 12 s | 4 s to crashed | 2 s | 6 s | 7 | 30 |");
    assertThat(report.summary().replaceAll(" +", " "))
        .contains("| crashed | 3/4 | 11.8 s | 17 s |");
  }

  @Test
  void theScatterPlotPairsRunsBySeed() {
    List<Sample> samples =
        List.of(
            sample("x", 0, "found", 4),
            sample("x", 1, "found", 400),
            sample("y", 1, "found", 40),
            sample("y", 0, "time-out", 20));
    assertThat(Svg.of(new Plots(samples, "searches").scatter("x", "y")).replaceAll(" r=\\S+", ""))
        .contains(
            "cx=\"440\" cy=\"224\" stroke=\"black\" fill=\"black\"",
            "cx=\"80\" cy=\"24\" stroke=\"black\" fill=\"white\"");
  }

  @Test
  void aDenialOfWhatWasFoundIsWrong() {
    assertThat(
            Sample.crossChecked(
                List.of(sample("x", 0, "does-not-exist", 1), sample("y", 0, "found", 1)),
                Sample::row))
        .extracting(Sample::outcome)
        .containsExactly("wrong", "found");
  }

  @Test
  void aSolversNameStaysTextInCsv(@TempDir Path folder) throws IOException {
    Path csv = folder.resolve("searches.csv");
    Sample.writeCsv(List.of(sample("=1,\"2\"\n", 0, "found", 1.5)), csv);
    assertThat(Sample.readCsv(csv)).containsExactly(sample("'=1,\"2\"", 0, "found", 1.5));
  }
}
