package org.oscd.engine.layer;

import org.oscd.cube.Cube;

/** A left node and one of its slots, in one int. */
public final class Arc {
  private static final int SLOT_BITS = 5;

  private Arc() {}

  public static int of(int left, int slot) {
    return left << SLOT_BITS | slot;
  }

  public static int left(int arc) {
    return arc >>> SLOT_BITS;
  }

  public static int slot(int arc) {
    return arc & Cube.full(SLOT_BITS);
  }
}
