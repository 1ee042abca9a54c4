package org.oscd.cli;

import java.io.PrintStream;
import java.util.Locale;
import org.oscd.search.Progress;
import org.oscd.search.Status;

/** One line of progress on a terminal, which is drawn again in place. */
final class ProgressBar {
  /** Goes to the start of the line, and clears it. */
  private static final String ERASE = "\r\033[K";

  /** A search that restarts quickly has thousands of steps a second, which nobody can read. */
  private static final long MILLIS_PER_DRAWING = 100;

  private final PrintStream terminal;
  private final int width;
  private long lastDrawn = -MILLIS_PER_DRAWING;
  private boolean shown;

  ProgressBar(PrintStream terminal, int columns) {
    this.terminal = terminal;
    width = columns - 1; // Some terminals wrap as soon as the last column is written.
  }

  /**
   * Draws the bar, the time so far, the step and its remark, which has the time left.
   *
   * @param done the share of the work that is done, or a negative number if that is not known
   */
  synchronized void draw(Status status, double done) {
    Progress progress = status.progress();
    if (progress.elapsed().toMillis() - lastDrawn < MILLIS_PER_DRAWING) {
      return;
    }
    lastDrawn = progress.elapsed().toMillis();
    long seconds = progress.elapsed().toSeconds();
    String clock = String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    String text = clock + " " + Streams.printable(progress.step() + ": " + progress.remark());
    // The bar gives way to the text on a narrow terminal, and the text loses whole words.
    int cells = Math.min(width / 4, width - text.length() - 3);
    String line = cells < 5 ? text : "[" + cells(cells, done, seconds) + "] " + text;
    String figure = figure(status);
    line += line.length() + figure.length() <= width ? figure : "";
    while (line.length() > width) {
      line = line.substring(0, Math.max(0, line.lastIndexOf(' ')));
    }
    terminal.print(ERASE + line);
    terminal.flush();
    shown = true;
  }

  /** Where the share is not known, a mark wanders through the bar as a sign of life. */
  private static String cells(int count, double done, long seconds) {
    int filled = done < 0 ? 1 : (int) (done * count);
    int before = done < 0 ? (int) (seconds % count) : 0;
    return "-".repeat(before) + "#".repeat(filled) + "-".repeat(count - before - filled);
  }

  private static String figure(Status status) {
    if (status.unmatched() > 0) {
      return " (" + status.unmatched() + " unmatched)";
    }
    long conflicts = status.statistics().conflicts().orElse(0);
    return conflicts > 0 ? " (" + conflicts + " conflicts)" : "";
  }

  /** Makes room for a message. */
  synchronized void erase() {
    if (shown) {
      terminal.print(ERASE);
      terminal.flush();
      shown = false;
    }
  }
}
