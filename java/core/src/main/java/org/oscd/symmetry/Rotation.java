package org.oscd.symmetry;

import org.oscd.cube.Cube;

/**
 * The cyclic renaming 1, 2, ..., p, 1 of the first p elements, and its powers. With p = n it is the
 * paper's sigma, and with p = 1 it does nothing.
 */
public record Rotation(int order) implements Group {
  /** The rotation that moves nothing. */
  public static final Rotation NONE = new Rotation(1);

  /** Rotates a set by 0 to {@code order} steps. */
  @Override
  public int apply(int set, int steps) {
    return Cube.rotate(set, order, steps);
  }

  @Override
  public int inverse(int steps) {
    return steps == 0 ? 0 : order - steps;
  }

  @Override
  public int then(int steps, int more) {
    int beyond = steps + more - order;
    return beyond + (order & beyond >> 31);
  }

  /** Rotates every set of a chain. */
  public int[] apply(int[] chain, int steps) {
    int[] rotated = new int[chain.length];
    for (int i = 0; i < chain.length; i++) {
      rotated[i] = apply(chain[i], steps);
    }
    return rotated;
  }

  /** Returns the fewest steps that take a set to the least one of its orbit. */
  public int stepsToLeast(int set) {
    int best = 0;
    int least = set;
    for (int steps = 1; steps < order; steps++) {
      int rotated = apply(set, steps);
      if (rotated < least) {
        least = rotated;
        best = steps;
      }
    }
    return best;
  }

  /** Returns the least set of a set's orbit. */
  public int least(int set) {
    return apply(set, stepsToLeast(set));
  }

  /** Returns the size of a set's orbit. */
  public int period(int set) {
    int steps = 1;
    while (apply(set, steps) != set) {
      steps++;
    }
    return steps;
  }
}
