package org.oscd.engine;

import java.util.SplittableRandom;

/** Seeded random orders of primitive arrays. */
public final class Shuffle {
  private Shuffle() {}

  /** Puts a range of an array in random order. */
  public static void range(int[] values, int from, int to, SplittableRandom random) {
    for (int i = to - 1; i > from; i--) {
      int j = random.nextInt(from, i + 1);
      int value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
  }
}
