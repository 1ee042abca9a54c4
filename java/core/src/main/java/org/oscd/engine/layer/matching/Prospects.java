package org.oscd.engine.layer.matching;

import org.oscd.engine.layer.Arc;
import org.oscd.engine.layer.Graph;
import org.oscd.engine.layer.Layer;

/**
 * Judges which evictions are worth making. Late in a layer, the free arcs of a member form one
 * large part, in which any unmatched left node finds any unmatched right one, and many dead ends.
 * An evicted arc is matched again for nothing only if both its nodes are joined to the large part.
 */
final class Prospects {
  /** The rating of an eviction that is likely to be the last. */
  static final int BEST = 2;

  /** A tree that gets to so many nodes is taken to be in the large part. */
  private static final int PROBE = 16;

  private static final int NONE = Graph.NONE;

  private final Matchings matchings;
  private final long[][] reached;
  private final long[] keys = new long[Layer.MOST_CLAIMS];
  private final int[] lefts = new int[PROBE];
  private final int[] vias = new int[PROBE];

  /**
   * For each member, the right nodes that its last large sweep reached. All threads share those.
   */
  Prospects(Matchings matchings, long[][] reached) {
    this.matchings = matchings;
    this.reached = reached;
  }

  /**
   * Rates an arc by how many nodes of the one arc in its way are in the large part. Returns a
   * negative number if several are in its way, or if it plainly rates less than wanted.
   */
  int rate(int i, int left, int slot, int via, int wanted) {
    int victim = matchings.victim(i, left, slot, via, keys);
    if (victim <= 0) {
      return victim == 0 ? BEST : NONE;
    }
    int j = Matchings.member(victim);
    int evicted = Matchings.left(victim);
    int held = matchings.slotAt[j][evicted];
    if (held == NONE) {
      return NONE;
    }
    int right = matchings.layer.graph(j).head(evicted, held);
    int rating = (int) (reached[j][right >>> 6] >>> right) & 1;
    return rating + 1 < wanted ? NONE : rating + (canGrow(j, evicted, NONE) ? 1 : 0);
  }

  /** Says whether a tree of free arcs from a left node gets large, or to an unmatched node. */
  boolean canGrow(int i, int root, int via) {
    Graph graph = matchings.layer.graph(i);
    lefts[0] = root;
    vias[0] = via;
    for (int next = 0, size = 1; next < size; next++) {
      for (int rest = matchings.vacantSlots(i, lefts[next]); rest != 0; rest &= rest - 1) {
        int slot = Integer.numberOfTrailingZeros(rest);
        int holder = matchings.leftAt[i][graph.head(lefts[next], slot)];
        if (isAmong(holder, size)
            || !matchings.areKeysFree(i, lefts[next], slot, vias[next], keys)) {
          continue;
        }
        if (holder == NONE || size == PROBE) {
          return true;
        }
        lefts[size] = holder;
        vias[size++] = Arc.of(lefts[next], slot);
      }
    }
    return false;
  }

  private boolean isAmong(int left, int size) {
    for (int k = 0; k < size; k++) {
      if (lefts[k] == left) {
        return true;
      }
    }
    return false;
  }
}
