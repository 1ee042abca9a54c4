package org.oscd.engine.layer.matching;

import org.oscd.engine.Event;
import org.oscd.engine.Event.State;
import org.oscd.engine.Run;
import org.oscd.engine.layer.Layer;

/** Counts the rounds of one layer, and says how far it is. */
final class LayerReports {
  private static final long NANOS_PER_REPORT = 2_000_000_000L;

  private final Layer layer;
  private final Run run;
  private long lastReport = System.nanoTime();
  private long rounds;

  LayerReports(Layer layer, Run run) {
    this.layer = layer;
    this.run = run;
  }

  long rounds() {
    return rounds;
  }

  /** Also ends a search that has been cancelled. */
  void countRounds(int more) {
    run.context().check();
    run.tally().countRounds(more);
    rounds += more;
  }

  /** Says yes to one caller every few seconds. */
  synchronized boolean isDue() {
    long now = System.nanoTime();
    if (now - lastReport < NANOS_PER_REPORT) {
      return false;
    }
    lastReport = now;
    return true;
  }

  void report(int unmatched, State state, Event.Outlook outlook) {
    run.report(new Event.OfLayer(layer.name(), state, layer.nodes(), unmatched, rounds, outlook));
  }
}
