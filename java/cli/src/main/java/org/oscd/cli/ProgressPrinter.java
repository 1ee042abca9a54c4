package org.oscd.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.oscd.search.Progress;

/** Prints progress as aligned columns with no terminal codes, so that a log reads the same. */
final class ProgressPrinter implements Consumer<Progress> {
  private static final String ROW = "%9s  %6s  %-14s %11s %11s %9s  %s%n";

  /** A search that restarts quickly gets this many lines, and then one a second. */
  private static final int FREE_LINES = 60;

  private final PrintStream err;
  private int lines;
  private long lastSecond = -1;

  ProgressPrinter(PrintStream err) {
    this.err = err;
  }

  @Override
  public void accept(Progress progress) {
    long second = progress.elapsed().toSeconds();
    if (lines >= FREE_LINES && second == lastSecond) {
      return;
    }
    lastSecond = second;
    if (lines++ % FREE_LINES == 0) {
      err.printf(
          Locale.ROOT, ROW, "seconds", "thread", "step", "variables", "clauses", "rounds", "");
    }
    err.printf(
        Locale.ROOT,
        ROW,
        seconds(progress.elapsed()),
        progress.thread(),
        progress.step(),
        progress.variables(),
        progress.clauses() == 0 ? "-" : progress.clauses(),
        progress.rounds(),
        progress.remark());
  }

  static BigDecimal seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3);
  }
}
