package org.oscd.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oscd.cli.Converters;
import org.oscd.draw.Svg;
import picocli.CommandLine;

final class ReportTest {
  private static Sample sample(String solver, String outcome, double seconds) {
    return new Sample("11:6:edge-disjoint", "paper", solver, 0, outcome, 10, 20, 0, seconds, 30);
  }

  @Test
  void aTimeOutIsShownAsOneAndNeverPlotted() {
    List<Sample> samples =
        List.of(
            sample("x", "time-out", 20.1),
            sample("x", "found", 1.5),
            sample("x", "time-out", 20.2));
    assertThat(TableReport.of(samples, Duration.ofSeconds(20)))
        .contains("3:51 h", "1/3", "| time-out (20 s) | 1.50 s to time-out (20 s) |");
    assertThat(Svg.of(CactusPlot.of(samples, Duration.ofSeconds(20)))).containsOnlyOnce("<circle");
  }

  @Test
  void aSignatureStaysTextInCsv(@TempDir Path folder) throws IOException {
    Path csv = folder.resolve("searches.csv");
    Sample.startCsv(csv);
    sample("=1,\"2\"\n", "found", 1.5).appendTo(csv);
    assertThat(Sample.readCsv(csv)).containsExactly(sample("'=1,\"2\"", "found", 1.5));
  }

  @Test
  void theTableRunsThroughJmh(@TempDir Path folder) throws IOException {
    System.setProperty("jmh.ignoreLock", "true");
    assertThat(
            Converters.register(new CommandLine(new TableRunner()))
                .execute(
                    "--rows",
                    "7:4:good",
                    "--engines",
                    "layered",
                    "--solvers",
                    "sat4j",
                    "--seeds",
                    "1",
                    "-o",
                    folder.toString()))
        .isZero();
    Path results = folder.toFile().listFiles()[0].toPath();
    assertThat(Sample.readCsv(results.resolve("searches.csv")))
        .singleElement()
        .matches(sample -> sample.isSolved() && sample.peakMegabytes() > 0);
    assertThat(results.resolve("jmh.json")).content().contains("primaryMetric");
  }
}
