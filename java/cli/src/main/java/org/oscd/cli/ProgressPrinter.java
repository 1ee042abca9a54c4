package org.oscd.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.oscd.search.Progress;
import org.oscd.search.Status;

/** Prints progress as aligned columns with no terminal codes, so that a log reads the same. */
final class ProgressPrinter implements Consumer<Status> {
  /** A search that restarts quickly gets this many lines, and then one a second. */
  private static final int FREE_LINES = 60;

  private final PrintStream err;
  private int lines;
  private long lastSecond = -1;

  ProgressPrinter(PrintStream err) {
    this.err = err;
  }

  @Override
  public void accept(Status status) {
    Progress progress = status.progress();
    long second = progress.elapsed().toSeconds();
    if (lines >= FREE_LINES && second == lastSecond) {
      return;
    }
    lastSecond = second;
    if (progress.variables() == 0) {
      row(
          seconds(progress.elapsed()),
          progress.thread(),
          progress.step(),
          "-",
          "-",
          "-",
          progress.remark());
      return;
    }
    boolean matching = status.nodes() > 0;
    if (lines++ % FREE_LINES == 0) {
      row(
          "seconds",
          "thread",
          "step",
          matching ? "nodes" : "variables",
          matching ? "unmatched" : "clauses",
          "rounds",
          "");
    }
    row(
        seconds(progress.elapsed()),
        progress.thread(),
        progress.step(),
        progress.variables(),
        matching ? status.unmatched() : progress.clauses(),
        progress.rounds(),
        progress.remark());
  }

  private void row(Object... cells) {
    err.printf(Locale.ROOT, "%9s  %6s  %-14s %11s %11s %9s  %s%n", cells);
  }

  static BigDecimal seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3);
  }
}
