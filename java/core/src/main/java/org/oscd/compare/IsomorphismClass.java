package org.oscd.compare;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Permutation;
import org.oscd.symmetry.PermutationGroup;
import org.oscd.symmetry.Rotation;

/**
 * A family of SCDs up to renaming the elements, complementing all sets, and reordering members and
 * chains. Two are {@linkplain #equals equal} exactly if their families are the same in that sense,
 * so a hash set of them keeps one family of each class.
 *
 * <p>Comparing is quick, because few maps have to be tried. The longest chain of an SCD adds the n
 * elements in some order, and a map between two families takes longest chains to longest chains. So
 * the map is determined once we say which member the first member becomes, and whether sets are
 * complemented. That leaves at most 2s maps. A family that is rolled up is compared as it is.
 */
public final class IsomorphismClass {
  /**
   * The hash code looks only at the chains that start on this level or below. A higher level would
   * tell more families apart, and cost more. This one is a guess; it takes C(n, 3) chains a member.
   */
  private static final int HASHED_LEVEL = 3;

  private final Family family;
  private final List<int[]> longest;

  private IsomorphismClass(Family family) {
    this.family = family;
    longest = IntStream.range(0, family.size()).mapToObj(this::longestChain).toList();
  }

  /**
   * Returns the class of a family of SCDs. Only the faults below are noticed here, so give a family
   * from an unknown source to the verifier first.
   *
   * @throws OscdException if a member has no chain through all levels, or too many or few chains
   */
  public static IsomorphismClass of(Family family) {
    return new IsomorphismClass(family);
  }

  /** Returns the family that was given. */
  public Family family() {
    return family;
  }

  /** Returns a map from this family to another, if they are the same. */
  public Optional<Isomorphism> mapTo(IsomorphismClass other) {
    if (family.n() != other.family.n() || family.size() != other.family.size()) {
      return Optional.empty();
    }
    for (Permutation map : candidates(other)) {
      Optional<Permutation> found = match(map, other);
      if (found.isPresent()) {
        return found.map(Isomorphism::of);
      }
    }
    return Optional.empty();
  }

  /** Returns the symmetries of the cube that keep the family, with the identity first. */
  public List<Isomorphism> automorphisms() {
    List<Permutation> generators = new ArrayList<>();
    List<Permutation> group = List.of(Permutation.identity(family.n(), family.size()));
    for (Permutation map : candidates(this)) {
      // A product of automorphisms is one too, so only a new generator costs a pass over the
      // chains.
      if (group.stream().noneMatch(known -> known.withMembers().equals(map))) {
        Optional<Permutation> found = match(map, this);
        if (found.isPresent()) {
          generators.add(found.get());
          group = PermutationGroup.closure(generators, 2 * family.size()).orElseThrow();
        }
      }
    }
    return group.stream().map(Isomorphism::of).toList();
  }

  /** Returns the 2s maps that take our first longest chain to a longest chain of the other. */
  private List<Permutation> candidates(IsomorphismClass other) {
    return Stream.of(false, true)
        .flatMap(side -> other.longest.stream().map(to -> taking(longest.get(0), to, side)))
        .toList();
  }

  /** Returns the one map of sets that takes a chain of n + 1 sets to another. */
  private static Permutation taking(int[] from, int[] to, boolean complemented) {
    int n = from.length - 1;
    int[] elements = new int[n];
    for (int k = 0; k < n; k++) {
      // Complementing turns a chain upside down, so its first step becomes the last.
      elements[addedAt(from, k)] = addedAt(to, complemented ? n - 1 - k : k);
    }
    return new Permutation(elements, complemented, new int[0]);
  }

  private static int addedAt(int[] chain, int step) {
    return Integer.numberOfTrailingZeros(chain[step] ^ chain[step + 1]);
  }

  /**
   * Completes a map of sets with the member that each member becomes, if it takes this family to
   * the other. Members that are equal keep their order, so the result is unique.
   */
  private Optional<Permutation> match(Permutation map, IsomorphismClass other) {
    List<int[]> images = longest.stream().map(map::apply).toList();
    // Nearly every wrong map fails on the longest chains, before any member has to be indexed.
    if (!images.stream()
        .allMatch(image -> other.longest.stream().anyMatch(to -> Arrays.equals(image, to)))) {
      return Optional.empty();
    }
    IntArrayList members = new IntArrayList();
    for (int[] image : images) {
      Decomposition member = family.member(members.size());
      OptionalInt target =
          IntStream.range(0, family.size())
              .filter(j -> !members.contains(j) && Arrays.equals(image, other.longest.get(j)))
              .filter(j -> new ChainIndex(other.family.member(j)).isImageOf(member, map))
              .findFirst();
      if (target.isEmpty()) {
        return Optional.empty();
      }
      members.add(target.getAsInt());
    }
    return Optional.of(map.withMembers(members.toArray()));
  }

  /**
   * Returns the chain of a member through the empty set. Every rotation of that chain holds the
   * empty set too, so a rolled-up member stores it among the chains that stand for themselves.
   */
  private int[] longestChain(int i) {
    int n = family.n();
    Decomposition singles = family.member(i).singles();
    int[] chain =
        singles.chainHolding(0).stream().mapToObj(singles::chain).findFirst().orElse(new int[0]);
    if (family.member(i).chainCount() != Cube.width(n)
        || chain.length != n + 1
        || !IntStream.rangeClosed(1, n)
            .allMatch(
                k -> Integer.bitCount(chain[k]) == k && Cube.isSubset(chain[k - 1], chain[k]))) {
      throw new OscdException(
          "decomposition "
              + (i + 1)
              + " is no symmetric chain decomposition, so it cannot be compared");
    }
    return chain;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IsomorphismClass that && mapTo(that).isPresent();
  }

  /**
   * Returns a hash code that is the same for all families of the class. There are 2s ways to map
   * the family so that some member's longest chain adds 1, 2, ..., n in this order. They give the
   * same 2s images whichever family of the class we start from, and this sums a hash of each.
   */
  @Override
  public int hashCode() {
    int[] standard = IntStream.rangeClosed(0, family.n()).map(Cube::full).toArray();
    List<Permutation> normalizers =
        Stream.of(false, true)
            .flatMap(side -> longest.stream().map(from -> taking(from, standard, side)))
            .toList();
    int hash = 0;
    for (Decomposition member : family.members()) {
      List<int[]> chains = longChains(member);
      for (Permutation map : normalizers) {
        hash +=
            BitMixer.mix(
                chains.stream()
                    .mapToInt(chain -> BitMixer.mix(Arrays.hashCode(map.apply(chain))))
                    .sum());
      }
    }
    return hash;
  }

  private static List<int[]> longChains(Decomposition member) {
    Rotation rotation = new Rotation(member.rotation());
    return Stream.concat(
            lowStarts(member.singles()),
            lowStarts(member.orbits())
                .flatMap(
                    chain ->
                        IntStream.range(0, rotation.order())
                            .mapToObj(steps -> rotation.apply(chain, steps))))
        .toList();
  }

  private static Stream<int[]> lowStarts(Decomposition chains) {
    return IntStream.range(0, chains.chainCount())
        .filter(c -> Integer.bitCount(chains.bottom(c)) <= HASHED_LEVEL)
        .mapToObj(chains::chain);
  }
}
