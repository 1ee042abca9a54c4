package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import java.util.Arrays;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.machine.Context;

/**
 * A partial matching for each member of a layer. The invariant is that no claim is made twice. To
 * keep it, taking an arc <em>evicts</em> every arc that has one of its claims, which leaves the
 * loser with two unmatched nodes.
 *
 * <p><b>Threads</b> change the matchings only while they hold this object's lock. They may read
 * without it, under this rule: each array cell that is read holds a value that it has had at some
 * time, but no two cells need fit together. So a slot that is read for a node is one of that node's
 * slots, but the node that is read for a right node may have moved on. Code that reads unlocked
 * therefore reads a cell once, and works out the rest from the graph, which never changes. What it
 * finds is only advice, and {@link #follow} is safe whatever path it is given.
 */
final class Matchings {
  /** What {@link #victim} returns if nothing is in the way. */
  static final int NOBODY = 0;

  /** Hears of the arcs that are lost. */
  interface Listener {
    /** An arc has been given up, by {@link #release} or by an eviction. */
    default void released(Matching matching, int arc, int right) {}

    /** The left node with an id has been evicted from a claim. */
    default void evicted(int id, long claim) {}
  }

  final Layer layer;
  final boolean hasKeys;
  private final boolean hasEnds;
  private final Claims claims;
  private final Matching[] members;
  private final Holders holders;
  private final long[] taking = new long[Claims.MOST_KEYS];
  private final long[] releasing = new long[Claims.MOST_KEYS];
  private Listener listener = new Listener() {};

  Matchings(Layer layer, Context context) {
    this.layer = layer;
    claims = layer.claims();
    hasKeys = claims.hasKeys();
    hasEnds = claims.hasEnds();
    holders = new Holders(claims.buckets(), layer.familySize());
    int[] shared = claims.sharesSlots() ? layer.usable().get(0).clone() : null;
    members =
        context
            .map(
                layer.members(),
                i -> {
                  int[] usable = layer.usable().get(i);
                  return new Matching(i, layer.graph(i), usable, shared == null ? usable : shared);
                })
            .toArray(Matching[]::new);
  }

  /** Packs a node and its member, of which there are at most b_31 = 16, into a positive number. */
  static int id(Matching matching, int node) {
    return (node + 1) << 4 | matching.member;
  }

  static int node(int id) {
    return (id >>> 4) - 1;
  }

  Matching matchingOf(int id) {
    return members[id & 15];
  }

  /** Returns a key for an arc's slot as a claim. It is negative, unlike those of other claims. */
  static long slotKey(int arc) {
    return ~(long) arc;
  }

  Matching member(int i) {
    return members[i];
  }

  /** Returns the number of left nodes without an arc. The layer is solved at 0. */
  int unmatched() {
    int sum = 0;
    for (Matching matching : members) {
      sum += matching.unmatched;
    }
    return sum;
  }

  /** Returns for each member and left node the slot that it has taken. */
  byte[][] slots() {
    return Arrays.stream(members).map(matching -> matching.slotAt).toArray(byte[][]::new);
  }

  void listen(Listener newListener) {
    listener = newListener;
  }

  /**
   * Lists the keys that an arc would claim, with those of the ends that it would give its chain.
   * Returns how many there are, or {@link Claims#FORBIDDEN} if no chain may have those ends.
   *
   * @param pending see {@link Matching#mate}
   */
  int keys(Matching matching, int arc, int pending, long[] out) {
    int count = ownKeys(matching, arc, out);
    int mate = hasEnds ? matching.mate(arc, pending) : NONE;
    // New lower sets come before tops, so the down arc is the smaller number.
    return mate == NONE
        ? count
        : claims.addEnds(matching.member, Math.min(arc, mate), Math.max(arc, mate), out, count);
  }

  /** Lists only the keys that an arc claims by itself, and returns how many there are. */
  int ownKeys(Matching matching, int arc, long[] out) {
    return claims.list(matching.member, Arc.node(arc), Arc.slot(arc), out);
  }

  /** See {@link Holders#prefetch}. */
  int prefetch(long[] keys, int count) {
    return holders.prefetch(keys, count);
  }

  boolean isHeld(long key) {
    return holders.isHeld(key);
  }

  /** Says whether nobody has a key that an arc would claim. The array is for this method's use. */
  boolean areKeysFree(Matching matching, int arc, int pending, long[] scratch) {
    int count = keys(matching, arc, pending, scratch);
    boolean held = false;
    for (int k = 0; k < count; k++) {
      held |= holders.isHeld(scratch[k]);
    }
    return !held && count != Claims.FORBIDDEN;
  }

  /**
   * Returns the id of the one left node that taking an arc would evict; {@link #NOBODY} if there is
   * none, and {@code NONE} if there are several.
   */
  int victim(Matching matching, int arc, int pending, long[] scratch) {
    int victim = isVacant(matching, arc) ? NOBODY : slotHolder(arc);
    int count = hasKeys ? keys(matching, arc, pending, scratch) : 0;
    for (int k = 0; k < count; k++) {
      int holder = holders.get(scratch[k]);
      if (holder != NOBODY && victim != NOBODY && holder != victim) {
        return NONE;
      }
      victim = holder == NOBODY ? victim : holder;
    }
    return count == Claims.FORBIDDEN ? NONE : victim;
  }

  static boolean isVacant(Matching matching, int arc) {
    return (matching.vacant[Arc.node(arc)] & 1 << Arc.slot(arc)) != 0;
  }

  private int slotHolder(int arc) {
    for (Matching matching : members) {
      if (matching.slotAt[Arc.node(arc)] == Arc.slot(arc)) {
        return id(matching, Arc.node(arc));
      }
    }
    return NOBODY;
  }

  /** Takes a left node's arc away. */
  void release(Matching matching, int left) {
    int arc = matching.arcAt(left);
    int right = matching.graph.head(left, Arc.slot(arc));
    detach(matching, left, right);
    matching.left.list(left);
    matching.right.list(right);
    listener.released(matching, arc, right);
  }

  private void detach(Matching matching, int left, int right) {
    assert matching.leftAt[right] == left : "the two nodes are not matched";
    if (hasKeys) {
      for (int k = keys(matching, matching.arcAt(left), NONE, releasing) - 1; k >= 0; k--) {
        holders.remove(releasing[k]);
      }
    }
    matching.vacant[left] |= 1 << matching.slotAt[left];
    matching.slotAt[left] = NONE;
    matching.leftAt[right] = NONE;
    matching.unmatched++;
  }

  /** Matches two unmatched nodes along an arc, and evicts whatever is in its way. */
  void take(Matching matching, int arc, int right) {
    int left = Arc.node(arc);
    assert matching.slotAt[left] == NONE && matching.leftAt[right] == NONE : "a node is matched";
    if (!isVacant(matching, arc)) {
      evict(slotHolder(arc), slotKey(arc));
    }
    matching.vacant[left] &= ~(claims.exclusiveSlots(left) & 1 << Arc.slot(arc));
    if (hasKeys) {
      takeKeys(matching, arc);
    }
    matching.slotAt[left] = (byte) Arc.slot(arc);
    matching.leftAt[right] = left;
    matching.unmatched--;
  }

  /**
   * Of a chain's two arcs, the one that was taken later is entered as the holder of its ends, and
   * is evicted if another chain takes those. Releasing either arc frees them.
   */
  private void takeKeys(Matching matching, int arc) {
    int count = keys(matching, arc, NONE, taking);
    if (count == Claims.FORBIDDEN) {
      evict(id(matching, Arc.node(matching.mate(arc, NONE))), slotKey(arc));
      count = keys(matching, arc, NONE, taking);
    }
    boolean evicted = false;
    for (int k = 0; k < count; k++) {
      if (holders.isHeld(taking[k])) {
        evict(holders.get(taking[k]), taking[k]);
        evicted = true;
      }
    }
    if (evicted) {
      // Under a symmetry, the chain's own other arc may have been in the way. Then it has no ends.
      count = keys(matching, arc, NONE, taking);
    }
    for (int k = 0; k < count; k++) {
      holders.put(taking[k], id(matching, Arc.node(arc)));
    }
  }

  private void evict(int id, long claim) {
    release(matchingOf(id), node(id));
    listener.evicted(id, claim);
  }

  /**
   * Follows an alternating path from a left hole. That takes the first arc, whose right node's old
   * partner takes the second, and so on. If the path is out of date, this stops where it no longer
   * fits, and has then only moved the hole.
   *
   * @param evicting whether it may take slots that another member has. An arc whose keys have been
   *     taken since the path was found evicts in any case
   * @return the left node that is unmatched in the end, or {@code NONE} if a right hole was reached
   */
  int follow(Matching matching, int[] arcs, int from, int to, boolean evicting) {
    int hole = Arc.node(arcs[from]);
    if (matching.slotAt[hole] != NONE) {
      return NONE;
    }
    for (int k = from;
        k < to && Arc.node(arcs[k]) == hole && (evicting || isVacant(matching, arcs[k]));
        k++) {
      int right = matching.graph.head(hole, Arc.slot(arcs[k]));
      hole = matching.leftAt[right];
      if (hole != NONE) {
        detach(matching, hole, right);
      }
      take(matching, arcs[k], right);
    }
    if (hole != NONE) {
      matching.left.list(hole);
    }
    return hole;
  }
}
