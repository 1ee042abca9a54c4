package org.oscd.engine.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;

/**
 * The middle level of Q_2m with its symmetries, for m up to 3. Middle sets are numbered, and a
 * <em>part</em> is a mask of such numbers.
 */
final class MiddleLevel {
  /** A renaming of the elements, perhaps with complementing. */
  static final class Symmetry {
    private final int[] images;

    private Symmetry(int[] images) {
      this.images = images;
    }

    int apply(int set) {
      return images[set];
    }
  }

  final int n;
  final int[] sets;
  private final int[] numbers;

  /** All 2 n! of them. */
  final List<Symmetry> symmetries = new ArrayList<>();

  MiddleLevel(int n) {
    this.n = n;
    sets = Cube.level(n, n / 2);
    numbers = new int[1 << n];
    for (int k = 0; k < sets.length; k++) {
      numbers[sets[k]] = k;
    }
    for (List<Integer> order : MiddleSymmetry.permutations(n)) {
      for (int flip : new int[] {0, Cube.full(n)}) {
        int[] images = new int[1 << n];
        Arrays.setAll(
            images,
            set -> flip ^ IntStream.range(0, n).map(a -> ((set >> a) & 1) << order.get(a)).sum());
        symmetries.add(new Symmetry(images));
      }
    }
  }

  int number(int set) {
    return numbers[set];
  }

  /** Returns all parts that could be the 1-chains of an SCD, in ascending order. */
  int[] parts() {
    return Cube.level(sets.length, sets.length / Cube.bound(n));
  }

  int image(int part, Symmetry symmetry) {
    int image = 0;
    for (int rest = part; rest != 0; rest &= rest - 1) {
      image |= 1 << numbers[symmetry.images[sets[Integer.numberOfTrailingZeros(rest)]]];
    }
    return image;
  }

  /**
   * Visits one split of the level into b_n parts from each orbit. That is the split whose parts, in
   * ascending order, are lexicographically least.
   */
  void forEachSplit(Consumer<int[]> visitor) {
    // For each part, the least of its orbit, and the symmetries that take it there.
    int[] least = new int[1 << sets.length];
    Map<Integer, List<Symmetry>> toLeast = new HashMap<>();
    for (int part : parts()) {
      least[part] =
          symmetries.stream().mapToInt(symmetry -> image(part, symmetry)).min().orElseThrow();
      toLeast.put(
          part,
          symmetries.stream().filter(symmetry -> image(part, symmetry) == least[part]).toList());
    }
    for (int part : parts()) {
      if (least[part] == part) {
        int[] split = new int[Cube.bound(n)];
        split[0] = part;
        complete(
            split,
            1,
            Arrays.stream(parts())
                .filter(other -> (other & part) == 0 && least[other] >= part)
                .toArray(),
            () -> {
              if (Arrays.stream(split)
                  .filter(each -> least[each] == part)
                  .allMatch(each -> isLeast(split, requireNonNull(toLeast.get(each))))) {
                visitor.accept(split.clone());
              }
            });
      }
    }
  }

  private static void complete(int[] split, int index, int[] choices, Runnable visitor) {
    for (int k = 0; k < choices.length; k++) {
      int part = choices[k];
      split[index] = part;
      if (index == split.length - 1) {
        visitor.run();
      } else {
        complete(
            split,
            index + 1,
            Arrays.stream(choices, k, choices.length)
                .filter(other -> (other & part) == 0)
                .toArray(),
            visitor);
      }
    }
  }

  private boolean isLeast(int[] split, List<Symmetry> rivals) {
    int[] image = new int[split.length];
    for (Symmetry symmetry : rivals) {
      Arrays.setAll(image, i -> image(split[i], symmetry));
      Arrays.sort(image);
      if (Arrays.compare(image, split) < 0) {
        return false;
      }
    }
    return true;
  }
}
