package org.oscd.guard;

import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.verify.Property;

/** Which cubes a task takes, and what memory they need. */
public final class Sizes {
  private Sizes() {}

  /** Refuses an n outside 1 to the limit of a task. */
  public static void requireDimension(int n, int limit, String task) {
    if (n < 1 || n > limit) {
      throw new OscdException(task + " takes n from 1 to " + limit + ", not " + n);
    }
  }

  /**
   * Estimates the bytes that it takes to build and hold s decompositions of Q_n, not rolled up.
   * That is an int for each set and each chain, and two members more for the one that is growing.
   */
  public static long familyBytes(int n, int s) {
    return 4L * (s + 2) * ((1L << n) + Cube.width(n));
  }

  /** Estimates the bytes that it takes to hold such a family and check one property. */
  public static long checkingBytes(int n, int s, Property property) {
    return familyBytes(n, s) + verifierBytes(n, s, 1, 1L << n, property == Property.GOOD);
  }

  /**
   * Estimates the most live bytes that it takes to build, hold, check and write a family that is
   * rolled up by a rotation of p elements. It leaves no headroom for the garbage collector.
   *
   * @param good whether goodness is checked too
   */
  public static long rolledUpBytes(int n, int s, int p, boolean good) {
    // Sets on level n - p and below may be fixed by the rotation, so a search leaves the chains
    // that reach them single.
    long singleSets = Math.min(1L << n, (n + 1L) * Cube.levelSize(n, Math.min(n - p, n / 2)));
    return rolledUpBytes(n, s, p, singleSets, good);
  }

  /** Estimates the same, given how many sets each member has in single chains. */
  public static long rolledUpBytes(int n, int s, int p, long singleSets, boolean good) {
    if (p == 1) {
      return familyBytes(n, s) + verifierBytes(n, s, 1, 1L << n, good);
    }
    long orbits = (1L << n) / p;
    long chains = Cube.width(n) / p;
    // A rotating chain takes two ints, and a byte for each set. A single one takes an int for each.
    long held = s * (8 * chains + orbits + 4 * singleSets);
    long cells = Math.min(1L << n, orbits + s * singleSets);
    // A member that is being built or written takes up to two ints for each set, but not while the
    // verifier holds its tables.
    return held + Math.max(8 * orbits, verifierBytes(n, s, p, cells, good));
  }

  /**
   * The verifier has a byte for each member in each of its cells, and a bit and a half for each
   * set. Goodness takes up to about 100 bytes for each stored chain of one or two sets.
   */
  private static long verifierBytes(int n, int s, int p, long cells, boolean good) {
    long shortChains = (long) s * (Cube.width(n) - Cube.levelSize(n, n / 2 - 1)) / p;
    return s * cells + (3L << n) / 16 + (good ? 100 * shortChains : 0);
  }
}
