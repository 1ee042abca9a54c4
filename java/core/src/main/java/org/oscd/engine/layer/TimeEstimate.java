package org.oscd.engine.layer;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Event.Outlook;
import org.oscd.engine.layer.graph.LayerLevels;

/**
 * Estimates the time that the matching engine has left if no layer fails. It models the work of
 * each layer, and scales the time so far by the work that remains.
 *
 * <p>A layer's work has two parts. The <em>bulk</em> is matching most nodes, and is done as they
 * are matched. The <em>tail</em> is the last few nodes, and counts where few edges are to spare.
 * The constants were fitted to the times of the layers of searches with n from 25 to 31.
 */
public final class TimeEstimate {
  // If there are claims besides the edges, the bulk takes so much longer for each node, and so much
  // more for each step of the chains.
  private static final double WITH_KEYS = 4;
  private static final double PER_STEP = 0.33;

  // The tail as a multiple of the bulk, where a new set has 0, 1 or 2 edges to spare.
  private static final double[] TAILS = {0.3, 0.6, 0};
  private static final double[] TAILS_WITH_KEYS = {3.5, 2, 0.3};

  /** The tail starts when this share of the nodes is unmatched. */
  private static final double TAIL_FROM = 0.03;

  private final Problem problem;
  private final LongSupplier nanos;
  private long start;
  private int firstDepth;
  private boolean misleading;
  private int depth = Integer.MAX_VALUE;

  TimeEstimate(Problem problem, LongSupplier nanos) {
    this.problem = problem;
    this.nanos = nanos;
  }

  /** Begins the layer after so many others. Going back starts the estimate afresh. */
  void begin(int newDepth) {
    if (newDepth <= depth || misleading) {
      misleading = false;
      start = nanos.getAsLong();
      firstDepth = newDepth;
    }
    depth = newDepth;
  }

  /** Notes that this layer's time says nothing about later ones, so the next starts afresh. */
  public void discardLayer() {
    misleading = true;
  }

  /** Returns how far the search is, given the share of this layer's nodes that is unmatched. */
  public Outlook outlook(double unmatched) {
    // A sweep for k holes takes time in proportion to the root of k, and so do all that follow it.
    double tailLeft = Math.sqrt(Math.min(1, unmatched / TAIL_FROM));
    int layers = LayerLevels.count(problem);
    double left = bulk(depth) * (unmatched + tail(depth) * tailLeft) + work(depth + 1, layers);
    double timed = work(firstDepth, layers) - left;
    return new Outlook(
        1 - left / work(0, layers),
        timed < 1 || misleading
            ? Optional.empty()
            : Optional.of(Duration.ofNanos((long) ((nanos.getAsLong() - start) * left / timed))));
  }

  private double work(int from, int to) {
    double work = 0;
    for (int layer = from; layer < to; layer++) {
      work += bulk(layer) * (1 + tail(layer));
    }
    return work;
  }

  private double bulk(int layer) {
    LayerLevels levels = LayerLevels.of(problem, layer);
    int steps = levels.top() - levels.bottom();
    return levels.newSets() * (hasKeys(layer) ? WITH_KEYS + PER_STEP * steps : 1);
  }

  private double tail(int layer) {
    int spare = problem.n() - LayerLevels.of(problem, layer).outerLevel() - problem.s();
    return spare >= TAILS.length ? 0 : (hasKeys(layer) ? TAILS_WITH_KEYS : TAILS)[spare];
  }

  private boolean hasKeys(int layer) {
    LayerLevels levels = LayerLevels.of(problem, layer);
    return problem.kind() != Kind.EDGE_DISJOINT && levels.top() - levels.bottom() > 1;
  }
}
