package org.oscd.engine.layer.matching;

import java.util.SplittableRandom;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.graph.Graph;

/**
 * Spreads the stops of all members evenly over the ends of chains.
 *
 * <p>In the second layer of twelve SCDs of Q_23, a bottom has only 11 edges downwards, so its chain
 * must stop in at least one member. A member stops 2 in 13 of its chains. If it picks them at
 * random, one bottom in six has not stopped in any of the first eleven members, and so has no edge
 * left for the last. Nor has one top in six. That is more chains than the last member can stop, and
 * it has to evict. So each member prefers to stop the chains whose ends have stopped least so far.
 * Together with completing members in turn, that saves three fifths of the visits in that layer.
 */
final class StopBalance {
  // For each inner node, in how many members its chain has stopped.
  private final byte[] atTop;
  private final byte[] atBottom;
  private final int members;

  StopBalance(Layer layer) {
    // The members must have the same nodes. Further out, layers have enough edges to spare.
    boolean pays =
        layer.claims().sharesSlots() && layer.levels().isTwoSided() && layer.levels().depth() == 1;
    atTop = new byte[pays ? layer.mostNodes() : 0];
    atBottom = new byte[atTop.length];
    members = layer.members();
  }

  /** Counts the stops that a member has now. */
  synchronized void count(Matching matching) {
    Graph graph = matching.graph;
    for (int top = graph.newSets(); top < atTop.length; top++) {
      byte stops = (byte) (graph.isStop(top, matching.slotAt[top]) ? 1 : 0);
      atTop[top] += stops;
      atBottom[graph.bottom(top)] += stops;
    }
  }

  /** Picks as many chains as a member must stop, and returns a bit for the bottom of each. */
  long[] pick(Graph graph, SplittableRandom random) {
    long[] bottoms = new long[(graph.nodes() >>> 6) + 1];
    if (atTop.length == 0) {
      return bottoms;
    }
    byte[] scores = scores(graph);
    int[] chainsWith = new int[2 * members + 1];
    for (int top = graph.newSets(); top < scores.length; top++) {
      chainsWith[scores[top]]++;
    }
    // All chains below some score are picked, and of those that have it, as many as are still
    // wanted.
    int wanted = graph.lefts() - 2 * graph.newSets();
    int limit = 0;
    while (wanted > chainsWith[limit]) {
      wanted -= chainsWith[limit++];
    }
    for (int top = graph.newSets(); top < scores.length; top++) {
      if (scores[top] < limit
          || (scores[top] == limit && random.nextInt(chainsWith[limit]) < wanted)) {
        bottoms[graph.bottom(top) >>> 6] |= 1L << graph.bottom(top);
      }
    }
    return bottoms;
  }

  /** Returns for each top how often the two ends of its chain have stopped. */
  private synchronized byte[] scores(Graph graph) {
    byte[] scores = atTop.clone();
    for (int top = graph.newSets(); top < scores.length; top++) {
      scores[top] += atBottom[graph.bottom(top)];
    }
    return scores;
  }
}
