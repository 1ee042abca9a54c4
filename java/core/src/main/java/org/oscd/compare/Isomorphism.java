package org.oscd.compare;

import java.util.List;
import java.util.stream.IntStream;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.symmetry.Permutation;

/**
 * A symmetry of the cube, with the order in which it takes the members of one family to those of
 * another. All indices are from 0.
 *
 * @param elements for each element, its new name
 * @param complemented whether each set is complemented too
 * @param members for each member, the one that it becomes
 */
public record Isomorphism(List<Integer> elements, boolean complemented, List<Integer> members) {
  /** Refuses lists that are no permutations. */
  public Isomorphism {
    elements = permutation(elements);
    members = permutation(members);
  }

  static Isomorphism of(Permutation permutation) {
    return new Isomorphism(
        IntStream.range(0, permutation.n()).mapToObj(permutation::element).toList(),
        permutation.isComplemented(),
        IntStream.range(0, permutation.s()).mapToObj(permutation::member).toList());
  }

  /** Returns the image of a set. */
  public int apply(int set) {
    return onSets().apply(set);
  }

  /** Returns the image of a family, which is not rolled up. */
  public Family apply(Family family) {
    if (family.n() != elements.size() || family.size() != members.size()) {
      throw new OscdException(
          "this map is for " + members.size() + " decompositions of Q_" + elements.size());
    }
    Sizes.requireDimension(family.n(), Cube.MAX_DIMENSION, "renaming a family");
    Permutation map = onSets();
    return new Family(
        family.n(),
        IntStream.range(0, family.size())
            .mapToObj(j -> family.member(members.indexOf(j)).map(map::rename))
            .map(member -> complemented ? member.complement(family.n()) : member)
            .toList());
  }

  private Permutation onSets() {
    return new Permutation(
        elements.stream().mapToInt(Integer::intValue).toArray(), complemented, new int[0]);
  }

  private static List<Integer> permutation(List<Integer> images) {
    if (!IntStream.range(0, images.size()).allMatch(images::contains)) {
      throw new OscdException(images + " is not a permutation of 0 to " + (images.size() - 1));
    }
    return List.copyOf(images);
  }
}
