package org.oscd.format;

import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.guard.Sizes;
import org.oscd.io.Text;
import org.oscd.machine.Heap;

/** Refuses input that would take unreasonable time or memory. */
final class Limits {
  static final int MAX_MEMBERS = 64;

  static final String DIMENSION =
      "the limit of n = " + Cube.MAX_DIMENSION + ", which holds for all but the compact format";

  private Limits() {}

  /**
   * Returns how many sets, and how many chains, a decomposition may list: a fault or two fits in.
   */
  static long maxItems(int n) {
    return (2L << n) + 1000;
  }

  static OscdException tooManyItems(Text text, int n) {
    return text.error(
        "this decomposition lists over "
            + maxItems(n)
            + " sets or chains, twice what Q_"
            + n
            + " has, which is past the limit");
  }

  static void requireMemory(int n, int s) {
    Heap.require(
        Sizes.familyBytes(n, s),
        "holding " + s + (s == 1 ? " decomposition" : " decompositions") + " of Q_" + n);
  }
}
