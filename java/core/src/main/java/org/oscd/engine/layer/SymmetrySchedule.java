package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.layer.claim.GivenMembers;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.engine.layer.imposed.RotationSymmetry;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.symmetry.Primes;
import org.oscd.symmetry.Rotation;

/**
 * Which symmetry a run imposes at its start, and at each restart. Unless one was asked for, it
 * starts with the rotation of the largest prime number of elements. Restarts also try smaller
 * rotations and, for almost-orthogonal families, groups that move the members.
 */
final class SymmetrySchedule {
  /** Of rotations and groups, the less promising kind gets one restart in so many. */
  private static final int RARE = 8;

  // A weaker rotation leaves more freedom, but makes the layers larger. Trials showed that to pay
  // up to these n: for a smaller prime, for no rotation at all, and for none where groups are
  // tried.
  private static final int SMALLER_PRIMES_UP_TO = 14;
  private static final int NO_ROTATION_UP_TO = 12;
  private static final int NO_ROTATION_BESIDE_GROUPS_UP_TO = 6;

  private final Problem problem;

  /** The group that was asked for, or else the rotations, the strongest first. */
  private final List<Symmetry> first = new ArrayList<>();

  private final boolean triesGroups;
  private final Predicate<GroupSymmetry> isPossible;
  private @Nullable List<Symmetry> groups;

  /** The predicate says whether nothing rules a group out beforehand. */
  SymmetrySchedule(LayerOptions options, GivenMembers given, Predicate<GroupSymmetry> isPossible) {
    problem = options.problem();
    this.isPossible = isPossible;
    int n = problem.n();
    if (!options.generators().isEmpty()) {
      first.add(new GroupSymmetry(options.generators()));
    } else {
      for (int p : options.rotate().map(List::of).orElseGet(() -> orders(n, given))) {
        first.add(
            new RotationSymmetry(n, options.wanted(), p, options.pairs(), options.reflected()));
      }
    }
    triesGroups =
        options.generators().isEmpty()
            && options.rotate().isEmpty()
            && options.pairs() == 0
            && given.isEmpty()
            && problem.kind() == Kind.ALMOST_ORTHOGONAL
            && problem.s() >= 3
            && n <= GroupSymmetry.MAX_DIMENSION;
  }

  private static List<Integer> orders(int n, GivenMembers given) {
    List<Integer> orders = orders(n);
    if (!given.isEmpty()) {
      orders.removeIf(p -> p == 1 || !given.areKeptBy(new Rotation(p), n));
      orders.add(1);
    }
    return orders;
  }

  /** Returns the numbers of elements that are worth rotating, the largest first. */
  static List<Integer> orders(int n) {
    List<Integer> orders = new ArrayList<>();
    for (int p = n; 2 * p > n + 2; p--) {
      if (Primes.isPrime(p) && (orders.isEmpty() || n <= SMALLER_PRIMES_UP_TO)) {
        orders.add(p);
      }
    }
    if (n <= NO_ROTATION_UP_TO) {
      orders.add(1);
    }
    return orders;
  }

  /** Returns the symmetry to impose after so many restarts. */
  Symmetry get(int restarts) {
    if (restarts == 0) {
      return first.get(0);
    } else if (!triesGroups) {
      return pick(first, restarts);
    }
    // A rotation that must be given up before the second layer, as in Q_10, leaves that layer both
    // large and tight. Groups are then the more promising kind.
    boolean rotationsArePromising = first.get(0).reaches(LayerLevels.of(problem, 1).outerLevel());
    boolean rare = restarts % RARE == 0;
    boolean groupsTurn = rare ? rotationsArePromising : !rotationsArePromising;
    int turn = rare ? restarts / RARE : restarts - restarts / RARE;
    return pick(groupsTurn && !groups().isEmpty() ? groups() : rotations(), turn);
  }

  private List<Symmetry> rotations() {
    return first.stream()
        .filter(each -> each.group().order() > 1 || problem.n() <= NO_ROTATION_BESIDE_GROUPS_UP_TO)
        .toList();
  }

  private List<Symmetry> groups() {
    if (groups == null) {
      groups = new ArrayList<>();
      GroupSymmetry.cyclic(problem.n(), problem.s()).stream()
          .filter(isPossible)
          .forEach(groups::add);
    }
    return groups;
  }

  /** Each choice gets a third as many turns as the one before it, whose layers are smaller. */
  private static Symmetry pick(List<Symmetry> choices, int turn) {
    int index = 0;
    for (int rest = turn; rest % 3 == 0; rest /= 3) {
      index++;
    }
    return choices.get(index < choices.size() ? index : 0);
  }
}
