package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import java.util.Arrays;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Gather;
import org.oscd.engine.layer.graph.Graph;

/** The partial matching of one member. Only {@link Matchings} changes it. */
final class Matching {
  final int member;
  final Graph graph;

  /** For each left node, the slot that it has taken. */
  final byte[] slotAt;

  /** For each right node, the left node that is matched to it. */
  final int[] leftAt;

  /** For each left node, its {@linkplain Side#vacantSlots vacant slots}. Members may share this. */
  final int[] vacant;

  final Side left;
  final Side right;

  /** The number of left holes. */
  int unmatched;

  private final int[] usable;

  /** Creates an empty matching. Where no slot is a claim, the two arrays are the same. */
  Matching(int member, Graph graph, int[] usable, int[] vacant) {
    this.member = member;
    this.graph = graph;
    this.usable = usable;
    this.vacant = vacant;
    unmatched = graph.lefts();
    slotAt = new byte[graph.lefts()];
    leftAt = new int[graph.nodes()];
    Arrays.fill(slotAt, (byte) NONE);
    Arrays.fill(leftAt, NONE);
    left = new Left();
    right = new Right();
  }

  /** Returns the arc that a left node has taken, or {@code NONE}. */
  int arcAt(int node) {
    int slot = slotAt[node];
    return slot == NONE ? NONE : Arc.of(node, slot);
  }

  /**
   * Returns the arc by which the chain of a down or up arc grows at its other end, or {@code NONE}.
   * Whatever other threads do meanwhile, the two arcs are sure to meet the same chain.
   *
   * @param pending an arc that is about to be taken too, or {@code NONE}. A path that makes a
   *     stopped chain grow gives it both its arcs, one after the other
   */
  int mate(int arc, int pending) {
    int node = Arc.node(arc);
    if (node < graph.newSets()) {
      int top = graph.top(graph.head(node, Arc.slot(arc)));
      int up = pending != NONE && Arc.node(pending) == top ? pending : arcAt(top);
      return up == NONE || graph.isStop(top, Arc.slot(up)) ? NONE : up;
    } else if (graph.isStop(node, Arc.slot(arc))) {
      return NONE;
    }
    int bottom = graph.bottom(node);
    int lower = leftAt[bottom];
    int down = lower == NONE || lower == node ? pending : arcAt(lower);
    return down != NONE
            && Arc.node(down) < graph.newSets()
            && graph.head(Arc.node(down), Arc.slot(down)) == bottom
        ? down
        : NONE;
  }

  /** Reads the cells that taking some arcs will change, only to have them in the cache. */
  void prefetch(int[] arcs, int count, Batch room) {
    int most = Math.min(count, room.arcs.length);
    graph.heads(arcs, most, room.heads, room.scratch);
    Gather.ints(leftAt, room.heads, most, room.scratch);
    for (int k = 0; k < most; k++) {
      room.fars[k] = Arc.node(arcs[k]);
    }
    Gather.ints(vacant, room.fars, most, room.scratch);
    Gather.bytes(slotAt, room.fars, most, room.scratch);
  }

  /**
   * Reads the cells that the keys of a batch's arcs are worked out from, to have them in the cache.
   */
  void prefetchKeys(Batch batch) {
    int sum = graph.prefetch(batch.arcs, batch.count, batch.scratch);
    if (!graph.levels().isTwoSided()) {
      batch.heads[0] = sum;
      return;
    }
    // The mate is the arc of the chain's top, or the arc into its bottom.
    for (int k = 0; k < batch.count; k++) {
      int isDown = (Arc.node(batch.arcs[k]) - graph.newSets()) >> 31;
      int bottom = graph.newSets() + batch.scratch[k];
      batch.heads[k] = (graph.top(bottom) & isDown) | (Math.max(0, leftAt[bottom]) & ~isDown);
    }
    for (int k = 0; k < batch.count; k++) {
      batch.heads[k] = Arc.of(batch.heads[k], Math.max(0, slotAt[batch.heads[k]]));
    }
    batch.heads[0] = sum + graph.prefetch(batch.heads, batch.count, batch.scratch);
  }

  /** Lists the holes that a start has left. From then on, each new hole is listed as it arises. */
  void listHoles() {
    for (int node = 0; node < slotAt.length; node++) {
      if (slotAt[node] == NONE) {
        left.list(node);
      }
    }
    for (int node = graph.firstRight(); node < leftAt.length; node++) {
      if (leftAt[node] == NONE) {
        right.list(node);
      }
    }
  }

  private final class Left extends Side {
    Left() {
      super(Matching.this);
    }

    @Override
    int slots(int node) {
      return usable[node];
    }

    @Override
    int vacantSlots(int node) {
      return vacant[node];
    }

    @Override
    int neighbour(int node, int slot) {
      return graph.head(node, slot);
    }

    @Override
    int arc(int node, int slot) {
      return Arc.of(node, slot);
    }

    @Override
    int partner(int far) {
      return leftAt[far];
    }

    @Override
    boolean isHole(int node) {
      return slotAt[node] == NONE;
    }

    @Override
    void expand(Batch batch) {
      Gather.ints(vacant, batch.nodes, batch.nodeCount, batch.scratch);
      listSlots(batch);
      graph.heads(batch.arcs, batch.count, batch.fars, batch.scratch);
      Gather.ints(leftAt, batch.fars, batch.count, batch.partners);
    }

    /**
     * Most nodes have up to three vacant slots. Three arcs are written in any case, which needs no
     * branch, and the next node overwrites those that are too many.
     */
    private void listSlots(Batch batch) {
      int count = 0;
      for (int k = 0; k < batch.nodeCount; k++) {
        int rest = batch.scratch[k];
        int at = count;
        for (int end = at + Math.max(3, Integer.bitCount(rest)); at < end; rest &= rest - 1) {
          batch.parents[at] = batch.entries[k];
          batch.arcs[at++] = Arc.of(batch.nodes[k], Integer.numberOfTrailingZeros(rest));
        }
        count += Integer.bitCount(batch.scratch[k]);
      }
      batch.count = count;
    }
  }

  private final class Right extends Side {
    Right() {
      super(Matching.this);
    }

    @Override
    int slots(int node) {
      // Members share their vacant slots only where every slot is usable.
      return usable == vacant ? graph.slotsInto(node, usable) : graph.slots(node);
    }

    @Override
    int vacantSlots(int node) {
      return graph.slotsInto(node, vacant);
    }

    @Override
    int neighbour(int node, int slot) {
      return Arc.node(graph.arcInto(node, slot));
    }

    @Override
    int arc(int node, int slot) {
      return graph.arcInto(node, slot);
    }

    @Override
    int partner(int far) {
      int slot = slotAt[far];
      return slot == NONE ? NONE : graph.head(far, slot);
    }

    @Override
    boolean isHole(int node) {
      return leftAt[node] == NONE;
    }

    @Override
    void expand(Batch batch) {
      batch.count =
          graph.arcsInto(batch.nodes, batch.entries, batch.nodeCount, batch.arcs, batch.parents);
      keepVacant(batch);
      Gather.bytes(slotAt, batch.fars, batch.count, batch.partners);
      lookUpPartners(batch);
    }

    private void keepVacant(Batch batch) {
      for (int k = 0; k < batch.count; k++) {
        batch.scratch[k] = vacant[Arc.node(batch.arcs[k])];
      }
      int kept = 0;
      for (int k = 0; k < batch.count; k++) {
        int arc = batch.arcs[k];
        batch.parents[kept] = batch.parents[k];
        batch.arcs[kept] = arc;
        batch.fars[kept] = Arc.node(arc);
        kept += batch.scratch[k] >>> Arc.slot(arc) & 1;
      }
      batch.count = kept;
    }

    /** Turns the slots of the far nodes into their partners. A hole's slot, NONE, is all ones. */
    private void lookUpPartners(Batch batch) {
      for (int k = 0; k < batch.count; k++) {
        batch.taken[k] = Arc.of(batch.fars[k], Math.max(0, batch.partners[k]));
      }
      graph.heads(batch.taken, batch.count, batch.heads, batch.scratch);
      for (int k = 0; k < batch.count; k++) {
        batch.partners[k] = batch.heads[k] | batch.partners[k] >> 31;
      }
    }
  }
}
