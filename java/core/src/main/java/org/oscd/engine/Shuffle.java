package org.oscd.engine;

import java.util.SplittableRandom;
import org.oscd.machine.Context;

/** Seeded random orders of primitive arrays. */
public final class Shuffle {
  private Shuffle() {}

  /** Puts a range of an array in random order. */
  public static void range(int[] values, int from, int to, SplittableRandom random) {
    for (int i = to - 1; i > from; i--) {
      swap(values, i, random.nextInt(from, i + 1));
    }
  }

  /** Does the same for a whole array, which may be so long that this has to be cancelled. */
  public static void all(int[] values, SplittableRandom random, Context context) {
    for (int i = values.length - 1; i > 0; i--) {
      context.check();
      swap(values, i, random.nextInt(0, i + 1));
    }
  }

  private static void swap(int[] values, int i, int j) {
    int value = values[i];
    values[i] = values[j];
    values[j] = value;
  }
}
