package org.oscd.engine.layer.matching;

import java.time.Duration;
import java.util.Optional;
import org.oscd.engine.Event;
import org.oscd.engine.Event.State;
import org.oscd.engine.Run;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.TimeEstimate;

/** Counts the rounds of the local searches in one layer, and reports how far the layer is. */
final class LayerProgress {
  private static final long NANOS_PER_REPORT = Duration.ofSeconds(2).toNanos();

  private final Layer layer;
  private final Run run;
  private final TimeEstimate estimate;
  private long lastReport = System.nanoTime();
  private long rounds;

  LayerProgress(Layer layer, Run run, TimeEstimate estimate) {
    this.layer = layer;
    this.run = run;
    this.estimate = estimate;
  }

  long rounds() {
    return rounds;
  }

  /**
   * Also ends a search that has been cancelled. Threads that work side by side must hold this lock.
   */
  void countRounds(int more) {
    run.context().check();
    run.tally().countRounds(more);
    rounds += more;
  }

  /** Reports, unless the last report was only just made. Any thread may call this. */
  synchronized void reportIfDue(int unmatched, State state) {
    long now = System.nanoTime();
    if (now - lastReport >= NANOS_PER_REPORT) {
      lastReport = now;
      report(unmatched, state);
    }
  }

  void report(int unmatched, State state) {
    run.report(
        new Event.OfLayer(
            layer.levels().toString(),
            state,
            layer.nodes(),
            unmatched,
            rounds,
            outlook(unmatched, state)));
  }

  /** There is no telling how long recolouring or a walk takes, or what follows a failure. */
  private Event.Outlook outlook(int unmatched, State state) {
    if (state == State.WALKING) {
      estimate.discardLayer();
    }
    Event.Outlook outlook = estimate.outlook((double) unmatched / layer.nodes());
    return state == State.RECOLOURING || state == State.STALLED
        ? new Event.Outlook(outlook.done(), Optional.empty())
        : outlook;
  }
}
