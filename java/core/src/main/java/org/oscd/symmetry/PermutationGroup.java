package org.oscd.symmetry;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oscd.cube.Cube;

/** A group that is listed in full. Each renaming has a table for each half of a set. */
public final class PermutationGroup implements Group {
  private final int half;
  private final int[] lows;
  private final int[] highs;
  private final int[] inverses;

  /** The identity must come first. */
  public PermutationGroup(int n, List<Permutation> all) {
    half = (n + 1) / 2;
    lows = new int[all.size() << half];
    highs = new int[all.size() << half];
    Map<Permutation, Integer> numbers = new HashMap<>();
    for (int g = 0; g < all.size(); g++) {
      numbers.put(all.get(g), g);
      List<Integer> images = all.get(g).elements();
      for (int part = 1; part < 1 << half; part++) {
        int element = Integer.numberOfTrailingZeros(part);
        int rest = g << half | (part & (part - 1));
        lows[g << half | part] = lows[rest] | 1 << images.get(element);
        highs[g << half | part] =
            highs[rest] | (half + element < n ? 1 << images.get(half + element) : 0);
      }
    }
    inverses = all.stream().mapToInt(each -> requireNonNull(numbers.get(each.inverse()))).toArray();
  }

  @Override
  public int order() {
    return inverses.length;
  }

  @Override
  public int apply(int set, int g) {
    return lows[g << half | (set & Cube.full(half))] | highs[g << half | set >>> half];
  }

  @Override
  public int inverse(int g) {
    return inverses[g];
  }
}
