package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Primes;

/** The symmetries that one run tries: the first at the start, and then one at each restart. */
final class Symmetries {
  /** The less promising of rotations and groups get one restart in so many. */
  private static final int RARE = 8;

  private final Problem problem;
  private final List<Symmetry> first;
  private final boolean triesGroups;
  private @Nullable List<Symmetry> groups;

  /** Earlier ones get most of the restarts. */
  Symmetries(Problem problem, List<Symmetry> first, boolean triesGroups) {
    this.problem = problem;
    this.first = first;
    this.triesGroups =
        triesGroups
            && problem.kind() == Kind.ALMOST_ORTHOGONAL
            && problem.s() >= 3
            && problem.n() <= GroupSymmetry.MAX_DIMENSION;
  }

  /**
   * Returns the numbers of elements worth rotating, the strongest first. A weaker rotation leaves
   * more freedom, but only in a small cube is that worth the larger layers.
   */
  static List<Integer> rotations(int n) {
    List<Integer> orders = new ArrayList<>();
    for (int p = n; 2 * p > n + 2; p--) {
      if (Primes.isPrime(p) && (orders.isEmpty() || n <= 14)) {
        orders.add(p);
      }
    }
    if (n <= 12) {
      orders.add(1);
    }
    return orders;
  }

  /** Returns why no family has a group, if a set that it fixes in the first layer shows that. */
  static Optional<String> obstacle(Problem problem, GroupSymmetry group) {
    Levels levels = new Levels(problem.n());
    Layer layer =
        new Layer(
            problem,
            Stage.start(problem.n(), group, levels),
            GivenMembers.NONE,
            levels,
            new SplittableRandom(0));
    return Stranded.in(layer, Step.of(problem, 0), levels, group.group())
        .map(
            stranded ->
                "no family has this group, as it fixes "
                    + Cube.format(
                        fixedNear(stranded.set(), problem.n(), group.group()), problem.n())
                    + ", which leaves member "
                    + (group.numberOf(stranded.member()) + 1)
                    + " no chain through "
                    + Cube.format(stranded.set(), problem.n()));
  }

  /** Returns the set that the most renamings fix, of a set and those next to it. */
  private static int fixedNear(int set, int n, Group group) {
    return IntStream.rangeClosed(0, n)
        .mapToObj(k -> set ^ (1 << k >>> 1))
        .max(
            Comparator.comparingLong(
                near ->
                    IntStream.range(0, group.order())
                        .filter(g -> group.apply(near, g) == near)
                        .count()))
        .orElseThrow();
  }

  Symmetry get(int restarts) {
    if (restarts == 0) {
      return first.get(0);
    }
    if (!triesGroups) {
      return pick(first, restarts);
    }
    // A rotation that ends before the second layer leaves that one large and tight.
    boolean rotationLasts =
        first.get(0).reaches(Step.of(problem, Step.INNER_LAYERS - 1).outerLevel());
    boolean rare = restarts % RARE == 0;
    int turn = rare ? restarts / RARE : restarts - restarts / RARE;
    return pick(rare == rotationLasts && !groups().isEmpty() ? groups() : withoutNone(), turn);
  }

  /** Beyond Q_6, a search with no symmetry at all takes time that a group uses better. */
  private List<Symmetry> withoutNone() {
    return first.stream().filter(each -> each.group().order() > 1 || problem.n() <= 6).toList();
  }

  /** Each gets a third as many turns as the one before it, whose layers are smaller. */
  private static Symmetry pick(List<Symmetry> choices, int turn) {
    int index = 0;
    for (int rest = turn; rest % 3 == 0; rest /= 3) {
      index++;
    }
    return choices.get(index < choices.size() ? index : 0);
  }

  private List<Symmetry> groups() {
    if (groups == null) {
      groups = new ArrayList<>();
      for (GroupSymmetry group : GroupSymmetry.cyclic(problem.n(), problem.s())) {
        if (obstacle(problem, group).isEmpty()) {
          groups.add(group);
        }
      }
    }
    return groups;
  }
}
