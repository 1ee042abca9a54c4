package org.oscd.engine.layer;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.oscd.cube.Problem;
import org.oscd.engine.Event;
import org.oscd.engine.Event.State;
import org.oscd.engine.layer.graph.LayerLevels;

/** Estimates the time that a search has left if no layer fails, from the time that it has taken. */
public final class TimeEstimate {
  /** The inner layers take about so much longer for each set. */
  private static final int TIGHT = 2;

  public static final Event.Outlook UNKNOWN = new Event.Outlook(0, Optional.empty());

  private final Problem problem;
  private final LongSupplier nanos;
  private long start;
  private int firstDepth;
  private int depth = Integer.MAX_VALUE;

  TimeEstimate(Problem problem, LongSupplier nanos) {
    this.problem = problem;
    this.nanos = nanos;
  }

  /** Begins the layer after so many. Going back starts the estimate afresh. */
  void begin(int newDepth) {
    if (newDepth <= depth) {
      start = nanos.getAsLong();
      firstDepth = newDepth;
    }
    depth = newDepth;
  }

  /** Returns how far the search is, given the part of this layer that is done. */
  public Event.Outlook outlook(State state, double unmatched) {
    double part = 1 - unmatched;
    double done = work(firstDepth, depth) + part * work(depth, depth + 1);
    double left = work(firstDepth, LayerLevels.count(problem)) - done;
    return done == 0
        ? UNKNOWN
        : new Event.Outlook(
            done / (done + left),
            Optional.of(Duration.ofNanos((long) ((nanos.getAsLong() - start) * left / done))));
  }

  private double work(int from, int to) {
    double work = 0;
    for (int layer = from; layer < to; layer++) {
      work +=
          (LayerLevels.of(problem, layer).isTight() ? TIGHT : 1)
              * LayerLevels.of(problem, layer).newSets();
    }
    return work;
  }
}
