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
      new ProgressPrinter(new PrintStream(err, true, UTF_8), false, 0);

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

  @Test
  void aBarFitsEveryWidthAndCutsNoNumber() {
    Progress progress =
        new Progress(
            0, "levels 13,16", 9, 0, 0, Duration.ofSeconds(75), "sweeping; about 12 min left");
    for (int width = 1; width <= 120; width++) {
      err.reset();
      ProgressPrinter bar = new ProgressPrinter(new PrintStream(err, true, UTF_8), false, width);
      bar.estimate(0.5);
      bar.accept(new Status(progress, 9_000_000, 123_456, Statistics.NONE));
      String line = err.toString(UTF_8).replace("\r\033[K", "");
      assertThat(line).hasSizeLessThan(width).doesNotContain("\n", "\r");
      assertThat("1:15 levels 13,16: sweeping; about 12 min left (123456 unmatched) ")
          .startsWith(line.isEmpty() ? "" : line.replaceFirst("\\[#+-+\\] ", "") + " ");
      if (width == 80) {
        assertThat(line).startsWith("[#########----------] 1:15").contains("min left");
      }
      bar.erase();
      assertThat(err.toString(UTF_8)).endsWith("\r\033[K");
    }
  }
}
