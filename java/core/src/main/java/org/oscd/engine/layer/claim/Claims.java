package org.oscd.engine.layer.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.machine.Context;

/**
 * A <em>claim</em> is something that only one chain of the whole family may have, such as an edge
 * of the cube. An arc makes claims, and a layer is solved when its matchings make none twice. This
 * class decides which kinds of claim a layer has, and a solver knows them only through it.
 *
 * <ul>
 *   <li>{@link SlotClaim}: the arc itself, where that is the same edge in every member.
 *   <li>{@link PairClaim}: the arc's new set together with each set of its chain.
 *   <li>{@link OwnerClaim}: a set that a chain owns if it stops.
 *   <li>{@link EndsClaim}: the two new ends of a chain, which two arcs claim together.
 * </ul>
 *
 * <p>All but the first have {@linkplain ClaimKeys keys}. The solvers obey a new kind of claim
 * unchanged. One that a single arc makes needs:
 *
 * <ul>
 *   <li>an {@link ArcClaim}, which is added in {@link #of};
 *   <li>buckets of its own in {@link ClaimKeys}, and in {@link OrbitKeys} the keys of its images
 *       and the count of the renamings that keep it;
 *   <li>its keys for the members that are given, in {@link GivenMembers};
 *   <li>its memory and time in {@code MemoryEstimate} and {@code TimeEstimate};
 *   <li>if it is made in the first layer, a look at {@code Stranded} and {@code Recolouring}, which
 *       count on there being no other claims than today's.
 * </ul>
 */
public final class Claims {
  /** Room for the keys of any one arc and its chain's ends, with their images. */
  public static final int MOST_KEYS = 2 * Cube.MAX_ROLLED_UP_DIMENSION + 2;

  /** What {@link #addEnds} returns for ends that no chain may have. */
  public static final int FORBIDDEN = -1;

  /** So many nodes are looked at between two looks at whether the work is cancelled. */
  private static final int NODES_PER_CHECK = 1 << 12;

  private final Graph[] graphs;
  private final SlotClaim slots;
  private final ArcClaim[] kinds;
  private final Optional<EndsClaim> ends;
  private final ClaimKeys keys;

  private Claims(
      Graph[] graphs,
      SlotClaim slots,
      List<ArcClaim> kinds,
      Optional<EndsClaim> ends,
      ClaimKeys keys) {
    this.graphs = graphs;
    this.slots = slots;
    this.kinds = kinds.toArray(ArcClaim[]::new);
    this.ends = ends;
    this.keys = keys;
  }

  /**
   * Returns the claims that keep the graphs of the grown members apart, and clear of the given
   * members.
   */
  public static Claims of(
      Problem problem,
      Graph[] graphs,
      Symmetry symmetry,
      GivenMembers given,
      OrbitCache cache,
      SplittableRandom random) {
    LayerLevels levels = graphs[0].levels();
    // A plain layer is one whose slots are the same edges in all members.
    boolean plain = symmetry.isPlain() && given.isEmpty();
    boolean edgesOnly = problem.kind() == Kind.EDGE_DISJOINT;
    int owned = OwnerClaim.choices(problem, levels, plain);
    // Where slots are claims, they stand for the edges and for owning a chain's only set.
    SlotClaim slots = !plain ? SlotClaim.NOTHING : owned == 1 ? SlotClaim.ALL : SlotClaim.EDGES;
    ClaimKeys.Range range =
        new ClaimKeys.Range(
            plain ? 2 : 1,
            edgesOnly ? 1 : levels.top() - levels.bottom(),
            owned > 0 && slots != SlotClaim.ALL);
    ClaimKeys keys =
        plain
            ? new PlainKeys(graphs[0], range)
            : new OrbitKeys(graphs, range, symmetry, cache, given, random);

    List<ArcClaim> kinds = new ArrayList<>();
    if (range.distances() > 0) {
      kinds.add(new PairClaim(keys, range));
    }
    if (range.owners()) {
      kinds.add(new OwnerClaim(keys));
    }
    // The empty and the full set are the one pair that almost-orthogonal SCDs may share.
    boolean hasEnds = levels.isTwoSided() && !edgesOnly && levels.bottom() > 0;
    return new Claims(
        graphs, slots, kinds, hasEnds ? Optional.of(new EndsClaim(keys)) : Optional.empty(), keys);
  }

  /** Returns how many ways to stop the graphs of a layer need, which is one for each set to own. */
  public static int stops(Problem problem, LayerLevels levels) {
    return Math.max(1, OwnerClaim.choices(problem, levels, false));
  }

  /** Returns these claims without those that have keys. */
  public Claims slotsOnly() {
    return new Claims(graphs, slots, List.of(), Optional.empty(), keys);
  }

  /** Says whether a left node and a slot are the same edge in every member, and claim that edge. */
  public boolean sharesSlots() {
    return slots != SlotClaim.NOTHING;
  }

  /** Returns a bit for each slot of a left node that only one member may take. */
  public int exclusiveSlots(int left) {
    return slots.exclusive(graphs[0], left);
  }

  public boolean hasKeys() {
    return kinds.length > 0 || hasEnds();
  }

  /** Says whether a chain that grows at both ends claims the pair of its new ends. */
  public boolean hasEnds() {
    return ends.isPresent();
  }

  /** Returns the number of {@linkplain ClaimKeys buckets} that keys fall into. */
  public int buckets() {
    return hasKeys() ? keys.buckets() : 0;
  }

  /** Lists the keys that an arc claims by itself, and returns how many there are. */
  public int list(int member, int left, int slot, long[] out) {
    int count = 0;
    for (ArcClaim kind : kinds) {
      count = kind.add(member, graphs[member], left, slot, out, count);
    }
    return count;
  }

  /**
   * Adds to a list the keys of the ends that a down arc and an up arc give one chain. Returns the
   * new length of the list, or {@link #FORBIDDEN}.
   */
  public int addEnds(int member, int down, int up, long[] out, int count) {
    return ends.orElseThrow().add(member, graphs[member], down, up, out, count);
  }

  /**
   * Returns for each left node of a member a bit for each slot that it may take at all. An arc is
   * left out if a given member has one of its claims, or if the symmetry would make one twice.
   */
  public int[] usableSlots(int member, Context context) {
    Graph graph = graphs[member];
    int[] usable = new int[graph.lefts()];
    long[] claimed = new long[MOST_KEYS];
    for (int left = 0; left < usable.length; left++) {
      if (left % NODES_PER_CHECK == 0) {
        context.check();
      }
      usable[left] = sharesSlots() ? graph.slots(left) : usableSlots(member, left, claimed);
    }
    return usable;
  }

  private int usableSlots(int member, int left, long[] claimed) {
    Graph graph = graphs[member];
    int symmetries = graph.covers().stabiliser(left).length;
    int usable = 0;
    for (int rest = graph.slots(left); rest != 0; rest &= rest - 1) {
      int slot = Integer.numberOfTrailingZeros(rest);
      if ((graph.isStop(left, slot) || graph.covers().isBalanced(left, slot))
          && keys.allows(claimed, 0, list(member, left, slot, claimed), symmetries)) {
        usable |= 1 << slot;
      }
    }
    return usable;
  }
}
