package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;

/**
 * One member's matching as it is seen from its left nodes, or from its right ones. Every search
 * here is written once against this view, and so can run in either direction. A <em>node</em> is on
 * this side, and a <em>far</em> node on the other. A <em>hole</em> is a node that is unmatched.
 */
abstract class Side {
  final Matching matching;

  /** Every hole is in this list, once. So are some nodes that have been matched since. */
  private final IntArrayList holes = new IntArrayList();

  private final long[] listed;

  Side(Matching matching) {
    this.matching = matching;
    listed = new long[(matching.graph.nodes() >>> 6) + 1];
  }

  /** Returns a bit for each slot that a node may take, if need be by evicting others. */
  abstract int slots(int node);

  /** Returns those slots, less the ones that are claims by themselves and that some member has. */
  abstract int vacantSlots(int node);

  /** Returns the far node that a slot leads to. */
  abstract int neighbour(int node, int slot);

  /** Returns the arc of a slot, by its left node. */
  abstract int arc(int node, int slot);

  /** Returns the node that a far node is matched to, or {@code NONE}. */
  abstract int partner(int far);

  abstract boolean isHole(int node);

  /** Does all of the above for the nodes of a batch: it lists the arcs of their vacant slots. */
  abstract void expand(Batch batch);

  final boolean isLeft() {
    return this == matching.left;
  }

  /** Notes a new hole. The caller holds the lock of the matchings. */
  final void list(int node) {
    if ((listed[node >>> 6] & 1L << node) == 0) {
      listed[node >>> 6] |= 1L << node;
      holes.add(node);
    }
  }

  /** Returns a number that is no less than that of the holes. */
  final int holesAtMost() {
    return holes.size();
  }

  /** Returns the holes. The caller holds the lock of the matchings. */
  final int[] holes() {
    int kept = 0;
    for (int k = 0; k < holes.size(); k++) {
      int node = holes.buffer[k];
      if (isHole(node)) {
        holes.buffer[kept++] = node;
      } else {
        listed[node >>> 6] &= ~(1L << node);
      }
    }
    holes.elementsCount = kept;
    return holes.toArray();
  }
}
