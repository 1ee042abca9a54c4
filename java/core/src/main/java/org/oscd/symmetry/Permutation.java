package org.oscd.symmetry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;

/**
 * A symmetry of families in Q_n. It renames the elements, may then replace every set by its
 * complement, and reorders the members. Elements and members are numbered from 0. Instances are
 * immutable.
 */
public final class Permutation {
  private final int[] elements;
  private final boolean complemented;
  private final int[] members;

  /**
   * Creates a permutation from its images, each of which must occur once.
   *
   * @param elements for each element, its new name
   * @param members for each member, the one that it becomes. This may be empty where only sets are
   *     to be mapped
   */
  public Permutation(int[] elements, boolean complemented, int[] members) {
    this.elements = elements.clone();
    this.complemented = complemented;
    this.members = members.clone();
  }

  /** Returns the permutation that moves none of n elements and s members. */
  public static Permutation identity(int n, int s) {
    return new Permutation(IntStream.range(0, n).toArray(), false, IntStream.range(0, s).toArray());
  }

  /**
   * Returns all 2 n! symmetries of Q_n, for a small n and with no members. The renamings come in
   * lexicographic order, each first without complementing and then with it.
   */
  public static List<Permutation> allOfCube(int n) {
    Stream<int[]> orders = Stream.of(new int[0]);
    for (int length = 0; length < n; length++) {
      orders =
          orders.flatMap(
              start ->
                  IntStream.range(0, n)
                      .filter(next -> Arrays.stream(start).noneMatch(used -> used == next))
                      .mapToObj(
                          next ->
                              IntStream.concat(Arrays.stream(start), IntStream.of(next))
                                  .toArray()));
    }
    return orders
        .flatMap(
            order -> Stream.of(false, true).map(flip -> new Permutation(order, flip, new int[0])))
        .toList();
  }

  /** Returns the number of elements. */
  public int n() {
    return elements.length;
  }

  /** Returns the number of members. */
  public int s() {
    return members.length;
  }

  /** Returns the new name of an element. */
  public int element(int element) {
    return elements[element];
  }

  /** Returns the member that a member becomes. */
  public int member(int member) {
    return members[member];
  }

  public boolean isComplemented() {
    return complemented;
  }

  /** Returns the image of a set. */
  public int apply(int set) {
    return rename(set) ^ (complemented ? Cube.full(n()) : 0);
  }

  /** Returns the image of a chain. Both have their bottom first. */
  public int[] apply(int[] chain) {
    int[] image = new int[chain.length];
    int set = 0;
    for (int k = 0; k < chain.length; k++) {
      set = k == 0 ? apply(chain[0]) : set ^ rename(chain[k] ^ chain[k - 1]);
      image[complemented ? chain.length - 1 - k : k] = set;
    }
    return image;
  }

  /** Returns the permutation that maps sets as this one does, and members to these images. */
  public Permutation withMembers(int... images) {
    return new Permutation(elements, complemented, images);
  }

  /** Renames the elements of a set, and does not complement it. */
  public int rename(int set) {
    int image = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      image |= 1 << elements[Integer.numberOfTrailingZeros(rest)];
    }
    return image;
  }

  /** Returns the permutation that does this one first, and then the next. */
  public Permutation then(Permutation next) {
    return new Permutation(
        compose(elements, next.elements),
        complemented != next.complemented,
        compose(members, next.members));
  }

  public Permutation inverse() {
    return new Permutation(invert(elements), complemented, invert(members));
  }

  private static int[] compose(int[] first, int[] second) {
    int[] images = new int[first.length];
    Arrays.setAll(images, point -> second[first[point]]);
    return images;
  }

  private static int[] invert(int[] images) {
    int[] sources = new int[images.length];
    for (int point = 0; point < images.length; point++) {
      sources[images[point]] = point;
    }
    return sources;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that
        && complemented == that.complemented
        && Arrays.equals(elements, that.elements)
        && Arrays.equals(members, that.members);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(elements) * 31 + Arrays.hashCode(members)) * 2 + (complemented ? 1 : 0);
  }
}
