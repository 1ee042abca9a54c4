package org.oscd.engine.layer;

import java.util.function.LongSupplier;
import org.oscd.cube.Problem;

/** Estimates the time that a search has left if no layer fails, from the time that it has taken. */
public final class Pace {
  /** The inner layers take about so much longer for each set. */
  private static final int TIGHT = 2;

  private static final long SHORTEST_WORTH_TELLING_SECONDS = 2;

  private final Problem problem;
  private final LongSupplier nanos;
  private long start;
  private int firstDepth;
  private int depth = Integer.MAX_VALUE;

  Pace(Problem problem, LongSupplier nanos) {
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

  /** Returns the end of a remark, given the part of this layer that is done. */
  public String timeLeft(double part) {
    double done = work(firstDepth, depth) + part * work(depth, depth + 1);
    double left = work(firstDepth, Step.count(problem)) - done;
    long seconds = done == 0 ? 0 : Math.round((nanos.getAsLong() - start) / 1e9 * left / done);
    if (seconds < SHORTEST_WORTH_TELLING_SECONDS) {
      return "";
    }
    return "; about " + (seconds < 120 ? seconds + " s" : (seconds + 30) / 60 + " min") + " left";
  }

  private double work(int from, int to) {
    double work = 0;
    for (int layer = from; layer < to; layer++) {
      work += (layer < Step.INNER_LAYERS ? TIGHT : 1) * Step.of(problem, layer).newSets();
    }
    return work;
  }
}
