package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Decomposition;
import org.oscd.engine.layer.graph.Growth;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OpenChains;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.RotationSymmetry;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Rotation;

/**
 * The grown members after some layers, with one chain of each orbit. It links to the partial
 * families before it, which hold the chains that ended earlier and are what a search goes back to.
 *
 * @param depth the number of finished layers
 * @param open for each member, the chains that may still grow; no members if they are forgotten
 * @param closed for each member, the chains that ended in the last layer
 */
record PartialFamily(
    int depth,
    Symmetry symmetry,
    List<OpenChains> open,
    List<Decomposition> closed,
    @Nullable PartialFamily previous) {
  /**
   * Open chains with more sets than this are forgotten after the next layer. Keeping them would
   * multiply the memory of a large cube, whose layers hardly ever fail for an earlier one's choice.
   */
  private static final int MOST_SETS_KEPT = 1 << 20;

  /** Returns the start, in which each set of level floor(n/2) is an open chain of every member. */
  static PartialFamily start(int n, Symmetry symmetry, OrbitCache cache) {
    IdentityHashMap<Group, OpenChains> middles = new IdentityHashMap<>();
    List<OpenChains> open = new ArrayList<>();
    for (int i = 0; i < symmetry.members(); i++) {
      open.add(
          middles.computeIfAbsent(
              symmetry.stabiliser(i), group -> OpenChains.middle(n, group, cache)));
    }
    return new PartialFamily(0, symmetry, open, nothing(symmetry), null);
  }

  private static List<Decomposition> nothing(Symmetry symmetry) {
    return Collections.nCopies(symmetry.members(), Decomposition.of());
  }

  /** Returns what follows from a solution of the next layer. */
  PartialFamily grown(Layer layer, byte[][] slots, Context context) {
    List<OpenChains> newOpen = new ArrayList<>();
    List<Decomposition> newClosed = new ArrayList<>();
    for (Growth.Result member :
        context.map(slots.length, i -> Growth.of(layer.graph(i), slots[i]))) {
      newOpen.add(member.open());
      newClosed.add(member.closed());
    }
    return new PartialFamily(depth + 1, symmetry, newOpen, newClosed, asPrevious());
  }

  /** Returns the same chains with the group given up, so that each is listed by itself. */
  PartialFamily unrolled(LayerLevels next, OrbitCache cache, Context context) {
    RotationSymmetry rest = symmetry.dropped();
    List<OpenChains> listed = new ArrayList<>();
    for (int member = 0; member < rest.members(); member++) {
      Decomposition chains = symmetry.unroll(member, i -> open.get(i).toDecomposition(), context);
      listed.add(OpenChains.of(chains, next, Rotation.NONE, cache));
      context.check();
    }
    return new PartialFamily(depth, rest, listed, nothing(rest), asPrevious());
  }

  /** Says whether the group has been given up, or there never was one. */
  boolean isUnrolled() {
    return symmetry instanceof RotationSymmetry && symmetry.group().order() == 1;
  }

  private PartialFamily asPrevious() {
    long sets = (long) open.get(0).count() * (open.get(0).longest() + 1) * open.size();
    return sets <= MOST_SETS_KEPT
        ? this
        : new PartialFamily(depth, symmetry, List.of(), closed, previous);
  }

  /**
   * Goes back to a depth, unless the open chains there are forgotten.
   *
   * <p>Where the group was given up, two partial families have the same depth. Suppose the history
   * is 0, 1, 2, 2', 3', where the dash marks those without the group. From 3', going back to depth
   * 2 gives 2, so that the group gets another chance. From 2', it gives 2' again.
   */
  Optional<PartialFamily> back(int wanted) {
    PartialFamily family = this;
    while (wanted < depth && family.previous != null && family.previous.depth >= wanted) {
      family = family.previous;
    }
    return family.open.isEmpty() ? Optional.empty() : Optional.of(family);
  }

  /** Returns all partial families from the start to this one. */
  List<PartialFamily> history() {
    List<PartialFamily> all = previous == null ? new ArrayList<>() : previous.history();
    all.add(this);
    return all;
  }
}
