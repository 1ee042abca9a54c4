package org.oscd.engine.layer;

import java.util.function.IntConsumer;
import org.oscd.cube.Cube;
import org.oscd.machine.Workers;
import org.oscd.symmetry.Orbits;

/**
 * The edges between the orbits of an outer level k and an inner level k + 1. One table serves every
 * member with the same stabiliser and, by complementing, the upper half of the cube too.
 *
 * <p>An entry holds the orbit at the far end, and the element that the edge takes out of the inner
 * orbit's least set.
 */
final class Covers {
  private static final int ELEMENT_BITS = 5;
  private static final int ORBITS_PER_TASK = 1 << 12;

  final Orbits outer;
  final Orbits inner;
  final int inwardDegree;
  final int outwardDegree;
  private final int full;

  /** A row of entries for each outer orbit and then, if wanted, one for each inner orbit. */
  final int[] entries;

  /** Where the rows of the inner orbits start. */
  final int outward;

  Covers(int n, int k, Orbits outer, Orbits inner, boolean bothWays) {
    this.outer = outer;
    this.inner = inner;
    inwardDegree = n - k;
    outwardDegree = k + 1;
    full = Cube.full(n);
    outward = outer.size() * inwardDegree;
    entries = new int[outward + (bothWays ? inner.size() * outwardDegree : 0)];
    forEach(outer.size(), this::fillInward);
    forEach(bothWays ? inner.size() : 0, this::fillOutward);
  }

  private static void forEach(int orbits, IntConsumer action) {
    Workers.each(
        (orbits + ORBITS_PER_TASK - 1) / ORBITS_PER_TASK,
        task -> {
          for (int orbit = task * ORBITS_PER_TASK;
              orbit < Math.min(orbits, (task + 1) * ORBITS_PER_TASK);
              orbit++) {
            action.accept(orbit);
          }
        });
  }

  private void fillInward(int orbit) {
    int set = outer.least(orbit);
    for (int at = orbit * inwardDegree, rest = set ^ full; rest != 0; rest &= rest - 1) {
      int bit = Integer.lowestOneBit(rest);
      int place = inner.locate(set | bit);
      entries[at++] = entry(inner.number(place), inner.undo(bit, place));
    }
  }

  private void fillOutward(int orbit) {
    int set = inner.least(orbit);
    for (int at = outward + orbit * outwardDegree, rest = set; rest != 0; rest &= rest - 1) {
      int bit = Integer.lowestOneBit(rest);
      entries[at++] = entry(outer.number(outer.locate(set ^ bit)), bit);
    }
  }

  private static int entry(int orbit, int bit) {
    return orbit << ELEMENT_BITS | Integer.numberOfTrailingZeros(bit);
  }

  static int orbit(int entry) {
    return entry >>> ELEMENT_BITS;
  }

  static int bit(int entry) {
    return 1 << (entry & Cube.full(ELEMENT_BITS));
  }
}
