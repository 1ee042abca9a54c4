package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Decomposition;
import org.oscd.machine.Workers;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Orbits;

/**
 * The grown members after some layers, with one chain of each orbit.
 *
 * @param depth the number of finished layers
 * @param open for each member, the chains that may still grow; no members if they are forgotten
 * @param closed for each member, the chains that ended in the last layer
 * @param previous the stage before the last layer
 */
record Stage(
    int depth,
    Symmetry symmetry,
    List<Decomposition> open,
    List<Decomposition> closed,
    @Nullable Stage previous) {
  /** A stage with more sets in open chains is not kept for going back to. */
  private static final int MOST_SETS_KEPT = 1 << 20;

  /** Returns the stage in which every set of level floor(n/2) is an open chain. */
  static Stage start(int n, Symmetry symmetry, Levels levels) {
    IdentityHashMap<Group, Decomposition> middles = new IdentityHashMap<>();
    List<Decomposition> open = new ArrayList<>();
    for (int i = 0; i < symmetry.members(); i++) {
      open.add(
          middles.computeIfAbsent(
              symmetry.stabiliser(i), group -> middle(levels.get(n / 2, group))));
    }
    return new Stage(0, symmetry, open, nothing(symmetry), null);
  }

  private static Decomposition middle(Orbits level) {
    Decomposition.Builder chains = new Decomposition.Builder(level.size(), level.size());
    for (int orbit = 0; orbit < level.size(); orbit++) {
      chains.add(level.least(orbit));
      chains.endChain();
    }
    return chains.build();
  }

  private static List<Decomposition> nothing(Symmetry symmetry) {
    return Collections.nCopies(symmetry.members(), Decomposition.of());
  }

  /** Says whether the group has been given up, or never moved anything. */
  boolean isUnrolled() {
    return symmetry instanceof RotationSymmetry && symmetry.group().order() == 1;
  }

  /** Returns the same chains without the group, as a stage of the same depth after this one. */
  Stage unrolled() {
    return new Stage(
        depth, symmetry.dropped(), symmetry.unroll(open), nothing(symmetry.dropped()), behind());
  }

  Stage next(List<Decomposition> newOpen, List<Decomposition> newClosed) {
    return new Stage(depth + 1, symmetry, newOpen, newClosed, behind());
  }

  private Stage behind() {
    return (long) open.get(0).setCount() * open.size() <= MOST_SETS_KEPT
        ? this
        : new Stage(depth, symmetry, List.of(), closed, previous);
  }

  /** Returns the stage at a depth, under the group if it had one there, unless it is forgotten. */
  Optional<Stage> back(int wanted) {
    Stage stage = this;
    while (stage.previous != null
        && stage.previous.depth >= wanted
        && (stage.depth > wanted || wanted < depth)) {
      stage = stage.previous;
    }
    return stage.open.isEmpty() ? Optional.empty() : Optional.of(stage);
  }

  /** Returns all stages from the start to this one. */
  List<Stage> history() {
    List<Stage> stages = previous == null ? new ArrayList<>() : previous.history();
    stages.add(this);
    return stages;
  }

  /**
   * Returns the members that the last stage stands for, rolled up if their symmetry is a rotation.
   */
  List<Decomposition> members() {
    List<Stage> stages = next(List.of(), open).history();
    Symmetry first = stages.get(0).symmetry;
    return first.complete(
        closedIn(stages, false, first.members()),
        closedIn(stages, true, first.dropped().members()));
  }

  private static List<Decomposition> closedIn(List<Stage> stages, boolean unrolled, int members) {
    return Workers.map(
        members,
        i -> {
          List<Decomposition> parts = new ArrayList<>();
          for (Stage stage : stages) {
            if (stage.isUnrolled() == unrolled) {
              parts.add(0, stage.closed.get(i)); // The longest chains come first.
            }
          }
          return joined(parts);
        });
  }

  private static Decomposition joined(List<Decomposition> parts) {
    int sets = 0;
    int chains = 0;
    for (Decomposition part : parts) {
      sets += part.setCount();
      chains += part.chainCount();
    }
    Decomposition.Builder out = new Decomposition.Builder(sets, chains);
    parts.forEach(out::addAll);
    return out.build();
  }
}
