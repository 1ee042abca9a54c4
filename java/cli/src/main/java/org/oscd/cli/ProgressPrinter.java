package org.oscd.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.search.Progress;
import org.oscd.search.Status;

/**
 * Prints the progress of a search. In a log that is a line of aligned columns for each step, with
 * no terminal codes. On a terminal it is a {@link ProgressBar}.
 */
final class ProgressPrinter implements Consumer<Status> {
  /** A search that restarts quickly gets this many lines at once, and one more each second. */
  private static final int FREE_LINES = 60;

  private final PrintStream err;
  private final boolean quiet;
  private final @Nullable ProgressBar bar;
  private double done = -1;
  private long allowance = FREE_LINES;
  private int rows;
  private long lastSecond;
  private volatile @Nullable Status last;

  /**
   * A quiet printer prints nothing, but still remembers where the search stands. The width is 0 if
   * there is no terminal.
   */
  ProgressPrinter(PrintStream err, boolean quiet, int terminalWidth) {
    bar = quiet || terminalWidth <= 0 ? null : new ProgressBar(err, terminalWidth);
    this.err = err;
    this.quiet = quiet;
  }

  /** Notes the share of the work that is done, for the status that follows. */
  void estimate(double share) {
    done = share;
  }

  /** Makes room for a message. */
  void erase() {
    if (bar != null) {
      bar.erase();
    }
  }

  @Override
  public void accept(Status status) {
    last = status;
    if (bar != null) {
      bar.draw(status, status.nodes() > 0 ? done : -1);
      return;
    }
    Progress progress = status.progress();
    long second = progress.elapsed().toSeconds();
    allowance = Math.min(FREE_LINES, allowance + second - lastSecond);
    lastSecond = second;
    if (quiet || allowance <= 0) {
      return;
    }
    allowance--;
    Map<String, OptionalLong> figures = figures(status);
    if (!figures.isEmpty() && rows++ % FREE_LINES == 0) {
      row("seconds", "thread", "step", figures.keySet().stream(), "");
    }
    row(
        seconds(progress.elapsed()),
        progress.thread(),
        progress.step(),
        figures.values().stream()
            .map(figure -> figure.isPresent() ? String.valueOf(figure.getAsLong()) : "-"),
        progress.remark());
  }

  /** Says where the search was last heard of. */
  Optional<String> standing() {
    return Optional.ofNullable(last)
        .map(
            status ->
                "last heard of at "
                    + status.progress().step()
                    + ": "
                    + status.progress().remark()
                    + figures(status).entrySet().stream()
                        .filter(figure -> figure.getValue().isPresent())
                        .map(figure -> ", " + figure.getValue().getAsLong() + " " + figure.getKey())
                        .collect(Collectors.joining()));
  }

  private static Map<String, OptionalLong> figures(Status status) {
    Progress progress = status.progress();
    Map<String, OptionalLong> figures = new LinkedHashMap<>();
    if (status.nodes() > 0) {
      figures.put("nodes", OptionalLong.of(status.nodes()));
      figures.put("unmatched", OptionalLong.of(status.unmatched()));
      figures.put("rounds", OptionalLong.of(progress.rounds()));
    } else if (progress.variables() > 0) {
      figures.put("variables", OptionalLong.of(progress.variables()));
      figures.put("clauses", OptionalLong.of(progress.clauses()));
      figures.put("rounds", OptionalLong.of(progress.rounds()));
      figures.put("conflicts", status.statistics().conflicts());
      figures.put("decisions", status.statistics().decisions());
      figures.put("propagations", status.statistics().propagations());
    }
    return figures;
  }

  private void row(
      Object seconds, Object thread, String step, Stream<String> figures, String remark) {
    Iterator<Integer> widths = List.of(10, 10, 9, 10, 10, 12).iterator();
    String cells =
        figures
            .map(figure -> " ".repeat(Math.max(0, widths.next() - figure.length()) + 1) + figure)
            .collect(Collectors.joining());
    err.println(
        String.format(Locale.ROOT, "%8s  %6s  %-13s%s  %s", seconds, thread, step, cells, remark)
            .stripTrailing());
  }

  static BigDecimal seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3);
  }
}
