package org.oscd.verify;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.machine.Context;
import org.oscd.verify.Witness.Place;

/**
 * Checks a family against the definitions. It knows nothing of how a family was found. Each check
 * runs once, when first asked for. Instances are not thread-safe.
 */
public final class Verifier {
  /** Up to here the reference takes no time worth saving. */
  private static final int ALWAYS_WHOLE = 14;

  private final Family family;
  private final int n;
  private final Checks checks;
  private final Map<Property, Optional<Witness>> known = new EnumMap<>(Property.class);

  /** Creates a verifier for a family. A large one that is rolled up is checked as it stands. */
  public Verifier(Family family) {
    this(family, Context.allCores().threads());
  }

  /** Creates a verifier that uses at most so many threads, where the other one uses all cores. */
  public Verifier(Family family, int threads) {
    this(
        family,
        isLargeAndRolledUp(family)
            ? new FoldedCube(family, Context.of(threads))
            : new WholeCube(family));
  }

  Verifier(Family family, Checks checks) {
    this.family = family;
    this.checks = checks;
    n = family.n();
  }

  private static boolean isLargeAndRolledUp(Family family) {
    int p = family.member(0).rotation();
    return family.n() > Cube.MAX_DIMENSION
        || (family.n() > ALWAYS_WHOLE
            && p > 1
            && family.members().stream().allMatch(member -> member.rotation() == p));
  }

  /** Says whether the family has a property. */
  public boolean holds(Property property) {
    return check(property).isEmpty();
  }

  /** Returns why the family lacks a property, or nothing if it has it. */
  public Optional<Witness> check(Property property) {
    Optional<Witness> verdict = known.get(property);
    if (verdict == null) {
      verdict =
          switch (property) {
            case CHAIN_DECOMPOSITIONS -> checks.notAPartition().or(this::notMinimum);
            case SCDS -> check(Property.CHAIN_DECOMPOSITIONS).or(this::notSymmetric);
            case EDGE_DISJOINT -> check(Property.SCDS).or(checks::sharedEdge);
            case ALMOST_ORTHOGONAL ->
                check(Property.EDGE_DISJOINT).or(() -> checks.sharedPair(true));
            case GOOD -> check(Property.ALMOST_ORTHOGONAL).or(checks::crowdedShortChains);
            case ORTHOGONAL ->
                check(Property.CHAIN_DECOMPOSITIONS).or(() -> checks.sharedPair(false));
          };
      known.put(property, verdict);
    }
    return verdict;
  }

  /** Counts the components formed by the chains of one or two sets, if the members are SCDs. */
  public Map<Component, Integer> census() {
    return holds(Property.SCDS) ? checks.census() : Map.of();
  }

  /** Returns the indices of the pairs of chain decompositions that are each other's complement. */
  public List<List<Integer>> complementaryPairs() {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i + 1 < family.size() && holds(Property.CHAIN_DECOMPOSITIONS); i++) {
      IntPredicate isComplement = checks.complementsOf(i);
      for (int j = i + 1; j < family.size(); j++) {
        if (isComplement.test(j)) {
          pairs.add(List.of(i, j));
        }
      }
    }
    return pairs;
  }

  private Optional<Witness> notMinimum() {
    for (int i = 0; i < family.size(); i++) {
      if (family.member(i).chainCount() != Cube.width(n)) {
        return new Witnesses(family).tooManyChains(i);
      }
    }
    return Optional.empty();
  }

  /**
   * A chain from level k to level n - k has no gap exactly if it has n - 2k + 1 sets. Rotating a
   * chain changes none of these numbers.
   */
  private Optional<Witness> notSymmetric() {
    for (int i = 0; i < family.size(); i++) {
      Decomposition member = family.member(i);
      int singles = member.singles().chainCount();
      for (int chain = 0;
          chain < member.chainCount();
          chain += chain < singles ? 1 : member.rotation()) {
        int low = Integer.bitCount(member.bottom(chain));
        int high = Integer.bitCount(member.top(chain));
        if (low + high != n || member.size(chain) != high - low + 1) {
          return new Witnesses(family).notSymmetric(new Place(i, chain), low + high == n);
        }
      }
    }
    return Optional.empty();
  }
}
