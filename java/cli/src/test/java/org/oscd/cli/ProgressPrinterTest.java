package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.oscd.ipasir.Statistics;
import org.oscd.search.Progress;
import org.oscd.search.Status;

final class ProgressPrinterTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final ProgressPrinter printer =
      new ProgressPrinter(new PrintStream(err, true, UTF_8), false);

  private void report(long millis, String remark) {
    Progress progress = new Progress(0, "levels 8,11", 9, 0, 0, Duration.ofMillis(millis), remark);
    printer.accept(new Status(progress, 9, 2, Statistics.NONE));
  }

  private long count(String remark) {
    return err.toString(UTF_8).lines().filter(line -> line.endsWith(remark)).count();
  }

  @Test
  void aLongSearchLosesNoLineThatComesCloseToAnother() {
    for (int second = 0; second < 400; second += 2) {
      report(1000L * second, "walking");
    }
    report(398_500, "stalled");
    assertThat(count("walking")).isEqualTo(200);
    assertThat(count("stalled")).isEqualTo(1);
  }

  @Test
  void aSearchThatRestartsQuicklyGetsSixtyLinesAndThenOneASecond() {
    for (int millis = 0; millis < 10_500; millis += 5) {
      report(millis, "stalled");
    }
    assertThat(count("stalled")).isEqualTo(70);
  }
}
