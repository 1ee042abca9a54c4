package org.oscd.compare;

import com.carrotsearch.hppc.BitMixer;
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
import org.oscd.symmetry.Rotation;

/**
 * A family of SCDs up to renaming the elements, complementing all sets, and reordering members and
 * chains. Two are {@linkplain #equals equal} exactly if their families are the same in that sense,
 * so a hash set of them keeps one family of each class.
 *
 * <p>An SCD's longest chain orders the elements. A map is therefore fixed by the member to which it
 * takes the first, and by whether it complements, which leaves at most 2s to try. No family is
 * unrolled for this.
 */
public final class IsomorphismClass {
  /** The hash code is of the chains that start on this level or below, which are few. */
  private static final int HASHED_LEVEL = 3;

  private final Family family;
  private final List<int[]> longest;

  private IsomorphismClass(Family family) {
    this.family = family;
    longest = IntStream.range(0, family.size()).mapToObj(this::longestChain).toList();
  }

  /**
   * Returns the class of a family whose members are SCDs, which is for the verifier to say.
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
    for (CubeMap map : candidates(other)) {
      Optional<Isomorphism> found = match(map, other);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns the symmetries of the cube that keep the family, with the identity first. */
  public List<Isomorphism> automorphisms() {
    List<CubeMap> candidates = candidates(this);
    List<Isomorphism> group = new ArrayList<>();
    group.add(candidates.get(0).with(IntStream.range(0, family.size()).boxed().toList()));
    for (CubeMap map : candidates) {
      if (isNew(map.with(List.of()), group)) {
        match(map, this).ifPresent(found -> extend(group, found));
      }
    }
    return List.copyOf(group);
  }

  /** Products of automorphisms need no check, so only generators cost a pass over the chains. */
  private static void extend(List<Isomorphism> group, Isomorphism generator) {
    group.add(generator);
    for (int i = 0; i < group.size(); i++) {
      for (int j = 0; j <= i; j++) {
        for (Isomorphism product :
            List.of(product(group.get(i), group.get(j)), product(group.get(j), group.get(i)))) {
          if (isNew(product, group)) {
            group.add(product);
          }
        }
      }
    }
  }

  private static Isomorphism product(Isomorphism first, Isomorphism then) {
    return new Isomorphism(
        first.elements().stream().map(then.elements()::get).toList(),
        first.complemented() != then.complemented(),
        first.members().stream().map(then.members()::get).toList());
  }

  /** Members that are equal can be swapped, which is no symmetry of the cube. */
  private static boolean isNew(Isomorphism map, List<Isomorphism> group) {
    return group.stream()
        .noneMatch(
            each ->
                each.complemented() == map.complemented()
                    && each.elements().equals(map.elements()));
  }

  private List<CubeMap> candidates(IsomorphismClass other) {
    return Stream.of(false, true)
        .flatMap(side -> other.longest.stream().map(to -> CubeMap.taking(longest.get(0), to, side)))
        .toList();
  }

  private Optional<Isomorphism> match(CubeMap map, IsomorphismClass other) {
    List<int[]> images = longest.stream().map(map::apply).toList();
    // Nearly every wrong map fails here, before any member is indexed.
    if (!images.stream()
        .allMatch(image -> other.longest.stream().anyMatch(to -> Arrays.equals(image, to)))) {
      return Optional.empty();
    }
    List<Integer> members = new ArrayList<>();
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
    return Optional.of(map.with(members));
  }

  /** The empty set is in one chain only, so that chain stands for no rotations. */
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

  /** Sums over the normal forms, in which some member's longest chain adds 1, 2, ..., n. */
  @Override
  public int hashCode() {
    int[] standard = IntStream.rangeClosed(0, family.n()).map(Cube::full).toArray();
    List<CubeMap> normalizers =
        Stream.of(false, true)
            .flatMap(side -> longest.stream().map(from -> CubeMap.taking(from, standard, side)))
            .toList();
    int hash = 0;
    for (Decomposition member : family.members()) {
      List<int[]> chains = longChains(member);
      for (CubeMap map : normalizers) {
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
