package org.oscd.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.symmetry.Rotation;

/** A renaming of the elements, perhaps followed by complementing. */
final class CubeMap {
  private final int[] names;
  private final boolean complemented;

  CubeMap(List<Integer> names, boolean complemented) {
    this.names = names.stream().mapToInt(Integer::intValue).toArray();
    this.complemented = complemented;
  }

  /** Returns the one map that takes a chain of n + 1 sets to another, upright or upside down. */
  static CubeMap taking(int[] from, int[] to, boolean complemented) {
    int n = from.length - 1;
    Integer[] names = new Integer[n];
    for (int k = 0; k < n; k++) {
      names[step(from, k)] = step(to, complemented ? n - 1 - k : k);
    }
    return new CubeMap(List.of(names), complemented);
  }

  private static int step(int[] chain, int k) {
    return Integer.numberOfTrailingZeros(chain[k] ^ chain[k + 1]);
  }

  int apply(int set) {
    return rename(set) ^ (complemented ? Cube.full(names.length) : 0);
  }

  /** Returns the image of a chain, bottom first. */
  int[] apply(int[] chain) {
    int[] image = new int[chain.length];
    int set = 0;
    for (int k = 0; k < chain.length; k++) {
      set = k == 0 ? apply(chain[0]) : set ^ rename(chain[k] ^ chain[k - 1]);
      image[complemented ? chain.length - 1 - k : k] = set;
    }
    return image;
  }

  /** Says whether this takes the orbits of one rotation to those of another. */
  boolean keepsOrbits(Rotation from, Rotation to) {
    return IntStream.range(0, to.order())
        .anyMatch(
            steps ->
                IntStream.range(0, names.length)
                    .allMatch(
                        e -> rename(from.apply(1 << e, 1)) == to.apply(rename(1 << e), steps)));
  }

  Isomorphism with(List<Integer> members) {
    return new Isomorphism(Arrays.stream(names).boxed().toList(), complemented, members);
  }

  private int rename(int set) {
    int image = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      image |= 1 << names[Integer.numberOfTrailingZeros(rest)];
    }
    return image;
  }
}
