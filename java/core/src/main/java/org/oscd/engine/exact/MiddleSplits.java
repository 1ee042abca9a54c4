package org.oscd.engine.exact;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.oscd.cube.Cube;
import org.oscd.machine.Context;
import org.oscd.symmetry.Permutation;

/**
 * Lists the ways to split the middle level of Q_4 or Q_6 into b_n equal <em>parts</em>, up to the
 * symmetries of the cube. Part i will be the sets that are chains by themselves in member i.
 *
 * <p>The middle sets are numbered, and a part is a bit mask of their numbers. In Q_4 the sets 12,
 * 13, 23, 14, 24 and 34 have the numbers 0 to 5, so the part {12, 34} is 100001 in binary.
 */
final class MiddleSplits {
  final int n;
  final int[] sets;

  /** The 2 n! symmetries of the cube, each as a permutation of the numbers, which maps parts. */
  final List<Permutation> symmetries;

  private final int[] numbers;
  private final Context context;

  MiddleSplits(int n, Context context) {
    this.n = n;
    this.context = context;
    sets = Cube.level(n, n / 2);
    numbers = new int[1 << n];
    for (int k = 0; k < sets.length; k++) {
      numbers[sets[k]] = k;
    }
    symmetries = Permutation.allOfCube(n).stream().map(this::onNumbers).toList();
  }

  private Permutation onNumbers(Permutation ofCube) {
    int[] images = Arrays.stream(sets).map(set -> numbers[ofCube.apply(set)]).toArray();
    return new Permutation(images, false, new int[0]);
  }

  int number(int set) {
    return numbers[set];
  }

  /**
   * Visits one split of each orbit, namely the one that is lexicographically least when its parts
   * are listed in ascending order. The first part of that split is the least of its own orbit, and
   * no symmetry takes another of its parts to a lesser one.
   */
  void forEachSplit(Consumer<int[]> visitor) {
    int[] parts = Cube.level(sets.length, sets.length / Cube.bound(n));
    // For each part, the least part of its orbit, and the symmetries that take it there.
    int[] least = new int[1 << sets.length];
    Map<Integer, List<Permutation>> toLeast = new HashMap<>();
    for (int part : parts) {
      context.check();
      least[part] =
          symmetries.stream().mapToInt(symmetry -> symmetry.rename(part)).min().orElseThrow();
      toLeast.put(
          part,
          symmetries.stream().filter(symmetry -> symmetry.rename(part) == least[part]).toList());
    }
    for (int part : parts) {
      if (least[part] == part) {
        int[] split = new int[Cube.bound(n)];
        split[0] = part;
        complete(
            split,
            1,
            Arrays.stream(parts)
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

  /** Fills the split from an index on, in every way, with disjoint choices in ascending order. */
  private void complete(int[] split, int index, int[] choices, Runnable visitor) {
    context.check();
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

  /** Says whether none of some symmetries takes a split to a lesser one. */
  private static boolean isLeast(int[] split, List<Permutation> rivals) {
    int[] image = new int[split.length];
    for (Permutation symmetry : rivals) {
      Arrays.setAll(image, i -> symmetry.rename(split[i]));
      Arrays.sort(image);
      if (Arrays.compare(image, split) < 0) {
        return false;
      }
    }
    return true;
  }
}
