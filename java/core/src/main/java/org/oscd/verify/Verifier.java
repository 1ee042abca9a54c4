package org.oscd.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.oscd.Internal;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.verify.Witness.Place;

/**
 * Checks a whole family against the definitions. It knows nothing of how a family was found. Each
 * check runs once, when first asked for. Instances are not thread-safe.
 */
public final class Verifier {
  private final Family family;
  private final int n;
  private final Map<Property, Optional<Witness>> known = new EnumMap<>(Property.class);

  /** Creates a verifier for a family. */
  public Verifier(Family family) {
    this.family = family;
    this.n = family.n();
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
            case CHAIN_DECOMPOSITIONS -> inSomeMember(this::notAMinimumChainDecomposition);
            case SCDS ->
                check(Property.CHAIN_DECOMPOSITIONS).or(() -> inSomeMember(this::notSymmetric));
            case EDGE_DISJOINT -> check(Property.SCDS).or(this::sharedEdge);
            case ALMOST_ORTHOGONAL -> check(Property.EDGE_DISJOINT).or(() -> sharedPair(true));
            case GOOD ->
                check(Property.ALMOST_ORTHOGONAL)
                    .or(() -> new ShortChainGraph(family).crowdedComponent());
            case ORTHOGONAL -> check(Property.CHAIN_DECOMPOSITIONS).or(() -> sharedPair(false));
          };
      known.put(property, verdict);
    }
    return verdict;
  }

  /** Counts the components formed by the chains of one or two sets, if the members are SCDs. */
  public Map<Component, Integer> census() {
    return holds(Property.SCDS) ? new ShortChainGraph(family).census() : Map.of();
  }

  /** Returns the indices of the pairs of chain decompositions that are each other's complement. */
  public List<List<Integer>> complementaryPairs() {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i + 1 < family.size() && holds(Property.CHAIN_DECOMPOSITIONS); i++) {
      int[] next = successors(family.member(i));
      for (int j = i + 1; j < family.size(); j++) {
        if (isComplement(family.member(j), next)) {
          pairs.add(List.of(i, j));
        }
      }
    }
    return pairs;
  }

  /** Returns a family that oscd has made, after making sure that it answers its problem. */
  @Internal
  public static Family certify(Family family, Problem problem) {
    Optional<String> fault =
        family.n() != problem.n() || family.size() != problem.s()
            ? Optional.of("it has the wrong size")
            : new Verifier(family).check(Property.of(problem)).map(Witness::reason);
    if (fault.isPresent()) {
      throw new IllegalStateException("the result is not " + problem + ": " + fault.get());
    }
    return family;
  }

  /** Estimates the memory that it takes to hold a family and check one property. */
  @Internal
  public static long bytes(int n, int s, Property property) {
    boolean pairs =
        EnumSet.of(Property.ALMOST_ORTHOGONAL, Property.GOOD, Property.ORTHOGONAL)
            .contains(property);
    return Family.bytes(n, s) + (4L << n) * (pairs ? s + 1 : 1);
  }

  private Optional<Witness> inSomeMember(IntFunction<Optional<Witness>> fault) {
    return IntStream.range(0, family.size()).mapToObj(fault).flatMap(Optional::stream).findFirst();
  }

  private Optional<Witness> notAMinimumChainDecomposition(int i) {
    Decomposition member = family.member(i);
    BitSet seen = new BitSet();
    for (int chain = 0; chain < member.chainCount(); chain++) {
      if (member.size(chain) == 0) {
        return witness(new Place(i, chain) + " is empty", List.of(new Place(i, chain)));
      }
      for (int k = 0; k < member.size(chain); k++) {
        int set = member.set(chain, k);
        int below = k == 0 ? 0 : member.set(chain, k - 1);
        if (k > 0 && (below == set || !Cube.isSubset(below, set))) {
          Place place = new Place(i, chain);
          return witness(
              place + " is not a chain: " + name(below) + " is not a proper subset of " + name(set),
              List.of(place),
              below,
              set);
        }
        if (seen.get(set)) {
          List<Place> places = List.of(placeOf(i, set), new Place(i, chain));
          return witness(
              name(set) + " is in both " + places.get(0) + " and " + places.get(1), places, set);
        }
        seen.set(set);
      }
    }
    int missing = seen.nextClearBit(0);
    if (missing < 1 << n) {
      return witness(
          name(missing) + " is in no chain of decomposition " + (i + 1), List.of(), missing);
    }
    if (member.chainCount() != Cube.width(n)) {
      return witness(
          "decomposition "
              + (i + 1)
              + " has "
              + member.chainCount()
              + " chains, but the minimum is "
              + Cube.width(n),
          List.of());
    }
    return Optional.empty();
  }

  /** A chain from level k to level n - k has no gap exactly if it has n - 2k + 1 sets. */
  private Optional<Witness> notSymmetric(int i) {
    Decomposition member = family.member(i);
    for (int chain = 0; chain < member.chainCount(); chain++) {
      int low = Integer.bitCount(member.bottom(chain));
      int high = Integer.bitCount(member.top(chain));
      if (low + high != n || member.size(chain) != high - low + 1) {
        Place place = new Place(i, chain);
        return witness(
            place
                + ", from "
                + name(member.bottom(chain))
                + " to "
                + name(member.top(chain))
                + (low + high != n ? ", is not symmetric" : ", skips a level"),
            List.of(place),
            member.bottom(chain),
            member.top(chain));
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> sharedEdge() {
    int[] added = new int[1 << n]; // For each set, the elements that chains have added to it.
    for (int i = 0; i < family.size(); i++) {
      Decomposition member = family.member(i);
      for (int chain = 0; chain < member.chainCount(); chain++) {
        for (int k = 1; k < member.size(chain); k++) {
          int x = member.set(chain, k - 1);
          int y = member.set(chain, k);
          if ((added[x] & (x ^ y)) != 0) {
            return shared(x, y);
          }
          added[x] |= x ^ y;
        }
      }
    }
    return Optional.empty();
  }

  /** For each x, lists the sets above x in its chain of each member, and looks for a repeat. */
  private Optional<Witness> sharedPair(boolean exceptEmptyAndFull) {
    int[][] successors = new int[family.size()][];
    int[] lastSeenAbove = new int[1 << n];
    Arrays.fill(lastSeenAbove, -1);
    Arrays.setAll(successors, i -> successors(family.member(i)));
    for (int x = 0; x < 1 << n; x++) {
      for (int[] next : successors) {
        for (int y = next[x]; y != 0; y = next[y]) {
          if (lastSeenAbove[y] == x && !(exceptEmptyAndFull && x == 0 && y == Cube.full(n))) {
            return shared(x, y);
          }
          lastSeenAbove[y] = x;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns for each set the next one up in its chain, or 0 at a top. */
  private int[] successors(Decomposition member) {
    int[] next = new int[1 << n];
    for (int chain = 0; chain < member.chainCount(); chain++) {
      for (int k = 1; k < member.size(chain); k++) {
        next[member.set(chain, k - 1)] = member.set(chain, k);
      }
    }
    return next;
  }

  /** Both have equally many steps, so it is enough that each step of one mirrors into the other. */
  private boolean isComplement(Decomposition member, int[] nextInOther) {
    int full = Cube.full(n);
    for (int chain = 0; chain < member.chainCount(); chain++) {
      for (int k = 1; k < member.size(chain); k++) {
        if (nextInOther[member.set(chain, k) ^ full] != (member.set(chain, k - 1) ^ full)) {
          return false;
        }
      }
    }
    return true;
  }

  private Optional<Witness> shared(int x, int y) {
    List<Place> places =
        IntStream.range(0, family.size())
            .filter(i -> placeOf(i, x).equals(placeOf(i, y)))
            .mapToObj(i -> placeOf(i, x))
            .limit(2)
            .toList();
    return witness(
        places.get(0) + " and " + places.get(1) + " both hold " + name(x) + " and " + name(y),
        places,
        x,
        y);
  }

  private Place placeOf(int i, int set) {
    return new Place(i, family.member(i).chainHolding(set).orElseThrow());
  }

  private String name(int set) {
    return Cube.format(set, n);
  }

  private static Optional<Witness> witness(String reason, List<Place> chains, int... sets) {
    return Optional.of(new Witness(reason, chains, Arrays.stream(sets).boxed().toList()));
  }
}
