package org.oscd.engine.layer.matching;

import java.util.Arrays;
import org.oscd.engine.layer.Arc;
import org.oscd.engine.layer.Graph;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.TwoSidedGraph;
import org.oscd.machine.Workers;

/**
 * A partial matching for each member of a layer, with no claim made twice. Taking an arc evicts
 * whatever is in its way.
 *
 * <p>Threads change it only while they hold its lock. They may read it without, and then get
 * answers that are out of date but within range.
 */
final class Matchings {
  static final int NONE = Graph.NONE;

  /** Hears of the arcs that are lost. */
  interface Listener {
    /** Any arc is given up. */
    default void released(int member, int left, int slot, int right) {}

    /** A node has given up its arc over a claim. */
    default void evicted(int node, long claim) {}
  }

  final Layer layer;
  final boolean hasKeys;

  /** For each member and left node, its slot. */
  final byte[][] slotAt;

  /** For each member and right node, the left node matched to it. */
  final int[][] leftAt;

  final Holders holders;

  /** In a plain layer, for each left node, the slots that no member has made its own. */
  private final int[] vacant;

  private final boolean plain;
  private final int[] unmatched;
  private final long[] taking = new long[Layer.MOST_CLAIMS];
  private final long[] releasing = new long[Layer.MOST_CLAIMS];
  private Listener listener = new Listener() {};

  Matchings(Layer layer) {
    this.layer = layer;
    plain = layer.isPlain();
    hasKeys = layer.buckets() > 0;
    slotAt = new byte[layer.members()][];
    leftAt = new int[layer.members()][];
    unmatched = new int[layer.members()];
    Workers.each(
        layer.members(),
        i -> {
          unmatched[i] = layer.graph(i).lefts();
          slotAt[i] = new byte[layer.graph(i).lefts()];
          leftAt[i] = new int[layer.graph(i).rights()];
          Arrays.fill(slotAt[i], (byte) NONE);
          Arrays.fill(leftAt[i], NONE);
        });
    holders = new Holders(layer);
    vacant = new int[plain ? layer.graph(0).lefts() : 0];
    for (int left = 0; left < vacant.length; left++) {
      vacant[left] = layer.slots(0, left);
    }
  }

  /**
   * Packs a member, of which there are at most b_31 = 16, and a left node into a positive number.
   */
  static int node(int member, int left) {
    return (left + 1) << 4 | member;
  }

  static int member(int node) {
    return node & 15;
  }

  static int left(int node) {
    return (node >>> 4) - 1;
  }

  /** Returns a key for a slot that is a claim by itself. It equals none of the layer's. */
  static long slotKey(int left, int slot) {
    return ~((long) left << Integer.SIZE | slot);
  }

  /** Returns the number of left nodes without an arc. The layer is solved at 0. */
  int unmatched() {
    int sum = 0;
    for (int count : unmatched) {
      sum += count;
    }
    return sum;
  }

  int unmatched(int i) {
    return unmatched[i];
  }

  /** Returns the slots of a left node, less those that are held as slots. */
  int vacantSlots(int i, int left) {
    return plain ? vacant[left] : layer.slots(i, left);
  }

  /**
   * Returns the set by which the chain of an arc grows at its other end, if it does and that
   * matters.
   *
   * @param via if a path leads to the left node, the arc by which it takes that node's right one
   */
  int otherEnd(int i, int left, int slot, int via) {
    if (!layer.claimsEnds()) {
      return NONE;
    }
    TwoSidedGraph graph = (TwoSidedGraph) layer.graph(i);
    if (left < graph.newSets()) {
      return gained(i, graph.top(graph.head(left, slot)));
    }
    if ((graph.stops(left) & 1 << slot) != 0) {
      return NONE;
    }
    int lower = leftAt[i][graph.bottom(left)];
    if (lower == left) {
      // The top of a chain that had stopped is reached through its bottom.
      return via == NONE ? NONE : graph.set(Arc.left(via), Arc.slot(via));
    }
    return lower == NONE ? NONE : gained(i, lower);
  }

  private int gained(int i, int left) {
    int slot = slotAt[i][left];
    return slot == NONE ? NONE : layer.graph(i).set(left, slot);
  }

  /**
   * Says whether nobody makes an arc's claims that have keys. The array is for this method's use.
   */
  boolean areKeysFree(int i, int left, int slot, int via, long[] keys) {
    if (!hasKeys) {
      return true;
    }
    int count = allClaims(i, left, slot, via, keys);
    for (int k = 0; k < count; k++) {
      if (holders.isHeld(keys[k])) {
        return false;
      }
    }
    return count != NONE;
  }

  /** Returns the one node that taking an arc would evict, 0 if there is none, or else NONE. */
  int victim(int i, int left, int slot, int via, long[] keys) {
    int victim = (vacantSlots(i, left) & 1 << slot) == 0 ? slotHolder(left, slot) : 0;
    int count = hasKeys ? allClaims(i, left, slot, via, keys) : 0;
    for (int k = 0; k < count; k++) {
      int holder = holders.get(keys[k]);
      if (holder != 0 && victim != 0 && holder != victim) {
        return NONE;
      }
      victim = holder == 0 ? victim : holder;
    }
    return count == NONE ? NONE : victim;
  }

  /** Lists the keys of an arc and of the ends that it makes; NONE if those ends may not be. */
  private int allClaims(int i, int left, int slot, int via, long[] keys) {
    return layer.claims(i, left, slot, otherEnd(i, left, slot, via), keys);
  }

  private int slotHolder(int left, int slot) {
    for (int member = 0; member < slotAt.length; member++) {
      if (slotAt[member][left] == slot) {
        return node(member, left);
      }
    }
    return 0;
  }

  void listen(Listener newListener) {
    listener = newListener;
  }

  /** Takes a left node's arc away. */
  void release(int i, int left) {
    int slot = slotAt[i][left];
    if (hasKeys) {
      for (int k = allClaims(i, left, slot, NONE, releasing) - 1; k >= 0; k--) {
        holders.remove(releasing[k]);
      }
    }
    if (plain) {
      vacant[left] |= 1 << slot;
    }
    slotAt[i][left] = NONE;
    int right = layer.graph(i).head(left, slot);
    leftAt[i][right] = NONE;
    unmatched[i]++;
    listener.released(i, left, slot, right);
  }

  /** Matches two unmatched nodes along an arc. */
  void take(int i, int left, int slot, int right) {
    if (plain) {
      if ((vacant[left] & 1 << slot) == 0) {
        evict(slotHolder(left, slot), slotKey(left, slot));
      }
      vacant[left] &= ~(layer.exclusiveSlots(left) & 1 << slot);
    }
    if (hasKeys) {
      takeKeys(i, left, slot);
    }
    slotAt[i][left] = (byte) slot;
    leftAt[i][right] = left;
    unmatched[i]--;
  }

  /** Of a chain's two arcs, the later one answers for the ends, and goes if another takes them. */
  private void takeKeys(int i, int left, int slot) {
    int other = otherEnd(i, left, slot, NONE);
    int count = layer.claims(i, left, slot, other, taking);
    if (count == NONE) {
      TwoSidedGraph graph = (TwoSidedGraph) layer.graph(i);
      int partner =
          left < graph.newSets()
              ? graph.top(graph.head(left, slot))
              : leftAt[i][graph.bottom(left)];
      evict(node(i, partner), slotKey(left, slot));
      takeKeys(i, left, slot);
      return;
    }
    boolean evicted = false;
    for (int k = 0; k < count; k++) {
      int holder = holders.get(taking[k]);
      if (holder != 0) {
        evict(holder, taking[k]);
        evicted = true;
      }
    }
    if (evicted && otherEnd(i, left, slot, NONE) != other) {
      count =
          layer.claims(
              i, left, slot, NONE, taking); // An image of the chain's other arc was in the way.
    }
    for (int k = 0; k < count; k++) {
      holders.put(taking[k], node(i, left));
    }
  }

  private void evict(int node, long claim) {
    release(member(node), left(node));
    listener.evicted(node, claim);
  }

  /**
   * Moves each left node of a path to its new arc. The last one is unmatched, as is the first's
   * head.
   */
  void augment(int i, int[] arcs, int from, int to) {
    for (int k = from; k < to - 1; k++) {
      release(i, Arc.left(arcs[k]));
    }
    Graph graph = layer.graph(i);
    for (int k = from; k < to; k++) {
      int left = Arc.left(arcs[k]);
      take(i, left, Arc.slot(arcs[k]), graph.head(left, Arc.slot(arcs[k])));
    }
  }
}
