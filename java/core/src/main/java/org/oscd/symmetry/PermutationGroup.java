package org.oscd.symmetry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oscd.cube.Cube;

/**
 * A group that is listed in full. To rename a set, it looks up the images of the set's lower and
 * upper half in two tables.
 */
public final class PermutationGroup implements Group {
  private final List<Permutation> all;
  private final Map<Permutation, Integer> numbers = new HashMap<>();
  private final int half;
  private final int[] lowImages;
  private final int[] highImages;
  private final int[] inverses;

  /**
   * One more than the product of two renamings, or 0 until that is first asked for. Threads need no
   * lock, as they can only ever write the same value.
   */
  private final char[] products;

  /**
   * Takes all permutations of a group, with the identity first. None may complement sets, and there
   * must be fewer than 2^15.
   */
  public PermutationGroup(List<Permutation> all) {
    this.all = List.copyOf(all);
    int n = all.get(0).n();
    half = (n + 1) / 2;
    lowImages = new int[all.size() << half];
    highImages = new int[all.size() << half];
    for (int g = 0; g < all.size(); g++) {
      numbers.put(all.get(g), g);
      for (int part = 1; part < 1 << half; part++) {
        int lowest = Integer.lowestOneBit(part);
        int at = g << half | part;
        lowImages[at] = lowImages[at ^ lowest] | all.get(g).rename(lowest);
        highImages[at] = highImages[at ^ lowest] | all.get(g).rename(lowest << half & Cube.full(n));
      }
    }
    inverses = all.stream().mapToInt(each -> numberOf(each.inverse())).toArray();
    products = new char[all.size() * all.size()];
  }

  /**
   * Lists the group that some permutations generate, with the identity first. Returns nothing if
   * its order is above a limit.
   */
  public static Optional<List<Permutation>> closure(List<Permutation> generators, int limit) {
    List<Permutation> all = new ArrayList<>();
    all.add(Permutation.identity(generators.get(0).n(), generators.get(0).s()));
    Set<Permutation> seen = new HashSet<>(all);
    for (int k = 0; k < all.size() && all.size() <= limit; k++) {
      generators.stream().map(all.get(k)::then).filter(seen::add).forEach(all::add);
    }
    return all.size() <= limit ? Optional.of(all) : Optional.empty();
  }

  /** Returns the memory that a group of some order takes in Q_n. */
  public static long bytes(int n, int order) {
    return ((8L * order) << ((n + 1) / 2)) + 2L * order * order;
  }

  private int numberOf(Permutation permutation) {
    return requireNonNull(numbers.get(permutation));
  }

  @Override
  public int order() {
    return inverses.length;
  }

  @Override
  public int apply(int set, int g) {
    return lowImages[g << half | (set & Cube.full(half))] | highImages[g << half | set >>> half];
  }

  @Override
  public int inverse(int g) {
    return inverses[g];
  }

  @Override
  public int then(int g, int h) {
    int known = products[g * order() + h];
    if (known == 0) {
      known = numberOf(all.get(g).then(all.get(h))) + 1;
      products[g * order() + h] = (char) known;
    }
    return known - 1;
  }
}
