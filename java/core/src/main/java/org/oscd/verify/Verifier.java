package org.oscd.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.machine.Context;
import org.oscd.verify.Folding.StoredChain;
import org.oscd.verify.SharedPairs.Forbidden;
import org.oscd.verify.Witness.Place;

/**
 * Checks a family against the definitions. It knows nothing of how a family was found. Each check
 * runs once, when first asked for. Instances are not thread-safe.
 */
public final class Verifier {
  /**
   * Up to this n, every set of every chain is looked at even if the family is rolled up. That takes
   * milliseconds, and the verdict then rests on no argument about symmetry. It is done on one
   * thread, as starting another would take longer.
   */
  private static final int SMALL = 14;

  private final Family family;
  private final Folding folding;
  private final Context context;
  private final Map<Property, Optional<Witness>> known = new EnumMap<>(Property.class);

  // Made by the check for partitions, which every other check follows.
  private final List<Successors> successors = new ArrayList<>();
  private @Nullable FoldedCube cube;

  private @Nullable ShortChainGraph shortChains;

  /** Creates a verifier for a family. A large one that is rolled up is checked as it stands. */
  public Verifier(Family family) {
    this(family, Context.allCores().threads());
  }

  /** Creates a verifier that uses at most so many threads, where the other one uses all cores. */
  public Verifier(Family family, int threads) {
    this(family, family.n() > SMALL, Context.of(threads));
  }

  Verifier(Family family, boolean folds, Context context) {
    this.family = family;
    this.context = folds ? context : context.withThreads(1);
    folding = new Folding(folds ? family.member(0).rotation() : 1);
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
            case CHAIN_DECOMPOSITIONS -> notPartitions().or(this::notMinimum);
            case SCDS -> check(Property.CHAIN_DECOMPOSITIONS).or(this::notSymmetric);
            case EDGE_DISJOINT -> check(Property.SCDS).or(() -> shared(Forbidden.EDGES));
            case ALMOST_ORTHOGONAL ->
                check(Property.EDGE_DISJOINT).or(() -> shared(Forbidden.ALL_BUT_EMPTY_AND_FULL));
            case GOOD -> check(Property.ALMOST_ORTHOGONAL).or(() -> shortChains().crowded());
            case ORTHOGONAL -> check(Property.CHAIN_DECOMPOSITIONS).or(() -> shared(Forbidden.ALL));
          };
      known.put(property, verdict);
    }
    return verdict;
  }

  /** Counts the components formed by the chains of one or two sets, if the members are SCDs. */
  public Map<Component, Integer> census() {
    return holds(Property.SCDS) ? new Census(shortChains()).count() : Map.of();
  }

  /** Returns the indices of the pairs of chain decompositions that are each other's complement. */
  public List<List<Integer>> complementaryPairs() {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < family.size() && holds(Property.CHAIN_DECOMPOSITIONS); i++) {
      for (int j = i + 1; j < family.size(); j++) {
        if (successors.get(i).isComplementOf(family.member(j))) {
          pairs.add(List.of(i, j));
        }
      }
    }
    return pairs;
  }

  private Optional<Witness> notPartitions() {
    requireMemory(0);
    cube = new FoldedCube(family, folding);
    requireMemory((long) family.size() * cube.cells());
    for (int i = 0; i < family.size(); i++) {
      successors.add(new Successors(family, i, cube));
    }
    // The folded cube is complete only if the first member is a partition, so that goes first.
    return successors
        .get(0)
        .fill()
        .or(() -> first(context.map(family.size() - 1, i -> successors.get(i + 1).fill())));
  }

  private Optional<Witness> notMinimum() {
    for (int i = 0; i < family.size(); i++) {
      if (family.member(i).chainCount() != Cube.width(family.n())) {
        return new Witnesses(family).tooManyChains(i);
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> notSymmetric() {
    return first(context.map(family.size(), this::notSymmetric));
  }

  /**
   * A symmetric chain goes from a level k to level n - k, and skips none, so it has n - 2k + 1
   * sets. Rotating a chain changes none of these numbers.
   */
  private Optional<Witness> notSymmetric(int i) {
    for (StoredChain chain : folding.storedChains(family.member(i))) {
      int low = Integer.bitCount(chain.bottom());
      int high = Integer.bitCount(chain.top());
      boolean endsFit = low + high == family.n();
      if (!endsFit || chain.sets().length != high - low + 1) {
        return new Witnesses(family).notSymmetric(new Place(i, chain.number()), endsFit);
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> shared(Forbidden forbidden) {
    return new SharedPairs(family, requireNonNull(cube), successors).first(forbidden, context);
  }

  private ShortChainGraph shortChains() {
    if (shortChains == null) {
      Folding by = ShortChainGraph.foldingFor(family, folding);
      // An SCD has a short chain for each middle set, less one for each set on the level below.
      int n = family.n();
      long chains = (long) family.size() * (Cube.width(n) - Cube.levelSize(n, n / 2 - 1)) / by.p;
      requireMemory(
          (long) family.size() * requireNonNull(cube).cells()
              + ShortChainGraph.BYTES_PER_EDGE * chains);
      shortChains = new ShortChainGraph(family, by);
    }
    return shortChains;
  }

  private static Optional<Witness> first(List<Optional<Witness>> faults) {
    return faults.stream().flatMap(Optional::stream).findFirst();
  }

  /** Refuses unless so many bytes fit beside the family and the folded cube. */
  private void requireMemory(long bytes) {
    long held = (3L << family.n()) / 16;
    for (Decomposition member : family.members()) {
      held += 4L * member.singles().setCount() + 2L * member.orbits().setCount();
    }
    context.requireMemory(held + bytes, "checking this family of Q_" + family.n());
  }
}
