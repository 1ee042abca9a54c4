package org.oscd.search;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.oscd.engine.Event;
import org.oscd.engine.Tally;
import org.oscd.ipasir.Statistics;
import org.oscd.symmetry.CycleNotation;

/** Puts the events of a search into words, and tells them to those who listen. */
record Listeners(List<Consumer<Status>> ofStatus, List<DoubleConsumer> ofEstimate) {
  /** A shorter wait is over before it has been read. */
  private static final long SHORTEST_WORTH_TELLING_SECONDS = 2;

  void tell(Event event, int thread, Duration elapsed, Tally tally) {
    if (event instanceof Event.OfLayer layer) {
      ofEstimate.forEach(listener -> listener.accept(layer.outlook().done()));
    }
    if (!ofStatus.isEmpty()) {
      Status status = status(event, thread, elapsed, tally.statistics());
      ofStatus.forEach(listener -> listener.accept(status));
    }
  }

  private static Status status(Event event, int thread, Duration elapsed, Statistics statistics) {
    if (event instanceof Event.OfLayer layer) {
      String remark =
          words(layer.state()) + layer.outlook().timeLeft().map(Listeners::timeLeft).orElse("");
      return new Status(
          new Progress(thread, layer.step(), layer.nodes(), 0, layer.rounds(), elapsed, remark),
          layer.nodes(),
          layer.unmatched(),
          Statistics.NONE);
    }
    Progress progress =
        event instanceof Event.OfFormula formula
            ? new Progress(
                thread,
                formula.step(),
                formula.variables(),
                formula.clauses(),
                formula.rounds(),
                elapsed,
                words(formula.state()))
            : note(event, thread, elapsed);
    return new Status(progress, 0, 0, statistics);
  }

  /** Describes an event that has no figures. */
  private static Progress note(Event event, int thread, Duration elapsed) {
    String step = "solver";
    String remark = "ignores requests to stop, so no budget or limit ends a solve";
    if (event instanceof Event.Restart restart) {
      step = "restart";
      remark =
          restart.generators().isEmpty()
              ? "rotating " + restart.order()
              : "with the group " + CycleNotation.format(restart.generators());
    } else if (event instanceof Event.Resumed resumed) {
      step = "checkpoint";
      remark = "resuming after " + resumed.finished() + " of " + resumed.layers() + " layers";
    } else if (event instanceof Event.Classified sorted) {
      step = "middle levels";
      remark =
          sorted.classes()
              + (sorted.finished()
                  ? " classes in all " + sorted.splits() + " splits"
                  : " classes in " + sorted.splits() + " splits so far");
    }
    return new Progress(thread, step, 0, 0, 0, elapsed, remark);
  }

  private static String words(Event.State state) {
    return state.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String timeLeft(Duration left) {
    long seconds = left.plusMillis(500).toSeconds();
    if (seconds < SHORTEST_WORTH_TELLING_SECONDS) {
      return "";
    }
    return "; about " + (seconds < 120 ? seconds + " s" : (seconds + 30) / 60 + " min") + " left";
  }
}
