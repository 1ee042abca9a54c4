package org.oscd.guard;

import java.util.EnumSet;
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
   * Estimates the memory that it takes to build and hold s decompositions of Q_n, not rolled up.
   */
  public static long familyBytes(int n, int s) {
    return 4L * (s + 2) * ((1L << n) + Cube.width(n));
  }

  /** Estimates the memory that it takes to hold such a family and check one property. */
  public static long checkingBytes(int n, int s, Property property) {
    boolean pairs =
        EnumSet.of(Property.ALMOST_ORTHOGONAL, Property.GOOD, Property.ORTHOGONAL)
            .contains(property);
    return familyBytes(n, s) + (4L << n) * (pairs ? s + 1 : 1);
  }
}
