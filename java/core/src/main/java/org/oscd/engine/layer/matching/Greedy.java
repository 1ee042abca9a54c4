package org.oscd.engine.layer.matching;

import java.util.SplittableRandom;
import org.oscd.engine.layer.Arc;
import org.oscd.engine.layer.Graph;
import org.oscd.engine.layer.Layer;

/** Starts a member's matching: each left node takes the first free arc that it finds. */
final class Greedy {
  /** So many nodes choose before the lock is taken. */
  private static final int BLOCK = 1 << 10;

  private final Matchings matchings;
  private final int i;
  private final Graph graph;
  private final SplittableRandom random;
  private final long[] wanted;
  private final long[] keys = new long[Layer.MOST_CLAIMS];
  private final int[] arcs = new int[BLOCK];
  private final int[] rights = new int[BLOCK];

  Greedy(Matchings matchings, int member, SplittableRandom random) {
    this.matchings = matchings;
    this.random = random;
    i = member;
    graph = matchings.layer.graph(member);
    wanted = new long[(graph.rights() >>> 6) + 1];
  }

  /** New sets go first, so that each top knows whether its chain has grown. */
  void run() {
    fill(0, graph.newSets());
    fill(graph.newSets(), graph.lefts());
  }

  /** Members start at different nodes, and so seldom choose the same edge at the same time. */
  private void fill(int from, int to) {
    int blocks = (to - from + BLOCK - 1) / BLOCK;
    for (int k = 0, start = blocks == 0 ? 0 : random.nextInt(blocks); k < blocks; k++) {
      int first = from + (start + k) % blocks * BLOCK;
      commit(choose(first, Math.min(to, first + BLOCK)));
    }
  }

  private int choose(int from, int to) {
    int count = 0;
    int stops = graph.stops(from);
    int degree = Integer.bitCount(graph.edges(from));
    int dice = random.nextInt();
    for (int left = from; left < to; left++) {
      dice = dice * 0x9E3779B1 + 1;
      int turn = ((dice >>> 16) * degree) >>> 16;
      int vacant = matchings.vacantSlots(i, left);
      // The stops come first, and then the edges from a random one on.
      long order =
          (vacant & stops) >>> degree
              | Integer.toUnsignedLong(Integer.rotateRight(vacant & ~stops, turn)) << 2;
      for (; order != 0; order &= order - 1) {
        int place = Long.numberOfTrailingZeros(order);
        int slot = place < 2 ? degree + place : (place - 2 + turn) & 31;
        int right = graph.head(left, slot);
        if ((wanted[right >>> 6] & 1L << right) == 0
            && matchings.areKeysFree(i, left, slot, Graph.NONE, keys)) {
          wanted[right >>> 6] |= 1L << right;
          rights[count] = right;
          arcs[count++] = Arc.of(left, slot);
          break;
        }
      }
    }
    return count;
  }

  private void commit(int count) {
    synchronized (matchings) {
      for (int k = 0; k < count; k++) {
        int left = Arc.left(arcs[k]);
        if ((matchings.vacantSlots(i, left) & 1 << Arc.slot(arcs[k])) != 0) {
          matchings.take(i, left, Arc.slot(arcs[k]), rights[k]);
        }
      }
    }
  }
}
