package org.oscd.search.growth;

import org.oscd.cube.Cube;
import org.oscd.symmetry.Rotation;

/** Numbers the orbits of a level, and finds the way from any set to its representative at once. */
final class Orbits {
  private static final int STEP_BITS = 5;

  private final int n;
  private final int[] table;

  Orbits(int n) {
    this.n = n;
    table = new int[1 << n];
  }

  /** Numbers a level on which all orbits are full, and returns the representatives. */
  int[] number(int level, Rotation rotation) {
    int[] sets = Cube.level(n, level);
    for (int set : sets) {
      table[set] = -1;
    }
    int[] representatives = new int[sets.length / rotation.order()];
    int count = 0;
    for (int set : sets) {
      if (table[set] < 0) {
        for (int steps = 0; steps < rotation.order(); steps++) {
          table[rotation.apply(set, rotation.order() - steps)] = count << STEP_BITS | steps;
        }
        representatives[count++] = set;
      }
    }
    return representatives;
  }

  /** Returns the number of a set's orbit within its level. */
  int orbit(int set) {
    return table[set] >>> STEP_BITS;
  }

  /** Returns the steps that rotate a set to its representative. */
  int steps(int set) {
    return table[set] & Cube.full(STEP_BITS);
  }
}
