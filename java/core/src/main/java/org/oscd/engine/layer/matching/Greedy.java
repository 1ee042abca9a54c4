package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Bits;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.machine.Context;

/**
 * Starts a member's matching. Each left node takes a free arc to an unmatched node, if it has one.
 */
final class Greedy {
  /**
   * So many nodes choose before the lock is taken for them all. A larger block takes the lock less
   * often, but more of its choices are out of date by then.
   */
  private static final int BLOCK = 1 << 10;

  private final Matchings matchings;
  private final Matching matching;
  private final Graph graph;
  private final SplittableRandom random;

  /** A bit for each right node that has been chosen. Unlike the matching, this fits in a cache. */
  private final long[] chosen;

  private final long[] keys = new long[Claims.MOST_KEYS];
  private final int[] arcs = new int[BLOCK];
  private final int[] rights = new int[BLOCK];

  Greedy(Matchings matchings, Matching matching, SplittableRandom random) {
    this.matchings = matchings;
    this.matching = matching;
    this.random = random;
    graph = matching.graph;
    chosen = new long[(graph.nodes() >>> 6) + 1];
  }

  /**
   * The new sets go first, so that each top knows whether its chain has grown.
   *
   * @param reserved a bit for each bottom that is left to its own top, so that its chain stops
   */
  void run(long[] reserved, Context context) {
    System.arraycopy(reserved, 0, chosen, 0, chosen.length);
    fill(0, graph.newSets(), context);
    Arrays.setAll(chosen, word -> chosen[word] & ~reserved[word]);
    fill(graph.newSets(), graph.lefts(), context);
    synchronized (matchings) {
      matching.listHoles();
    }
  }

  /** Members start at different nodes, so that threads seldom choose the same edge at once. */
  private void fill(int from, int to, Context context) {
    int blocks = (to - from + BLOCK - 1) / BLOCK;
    for (int k = 0, start = blocks == 0 ? 0 : random.nextInt(blocks); k < blocks; k++) {
      context.check();
      int first = from + (start + k) % blocks * BLOCK;
      commit(choose(first, Math.min(to, first + BLOCK)));
    }
  }

  private int choose(int from, int to) {
    int count = 0;
    int stops = graph.stops(from);
    int degree = Integer.bitCount(graph.slots(from) & ~stops);
    int dice = random.nextInt();
    for (int left = from; left < to; left++) {
      dice = dice * 0x9E3779B1 + 1; // A cheap generator is random enough for where to start.
      int start = ((dice >>> 16) * degree) >>> 16;
      int open = matching.vacant[left] & graph.slotsAvoiding(left, chosen);
      // A stop comes first. Its bottom is unmatched, and no other node is left to take that.
      while (open != 0) {
        int slot = Bits.firstFrom(open, (open & stops) != 0 ? degree : start);
        int arc = Arc.of(left, slot);
        if (!matchings.hasKeys || matchings.areKeysFree(matching, arc, NONE, keys)) {
          int right = graph.head(left, slot);
          chosen[right >>> 6] |= 1L << right;
          rights[count] = right;
          arcs[count++] = arc;
          break;
        }
        open &= ~(1 << slot);
      }
    }
    return count;
  }

  private void commit(int count) {
    synchronized (matchings) {
      for (int k = 0; k < count; k++) {
        if (Matchings.isVacant(matching, arcs[k])) {
          matchings.take(matching, arcs[k], rights[k]);
        }
      }
    }
  }
}
