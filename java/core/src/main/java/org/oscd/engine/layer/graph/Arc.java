package org.oscd.engine.layer.graph;

/**
 * Packs an arc into one int: its node in the high bits, and its slot at that node in the low five.
 * Slot 3 of node 2 is binary 10 00011. Unless it is said otherwise, the node is the left one.
 */
public final class Arc {
  private static final int SLOT_BITS = 5;

  private Arc() {}

  public static int of(int node, int slot) {
    return node << SLOT_BITS | slot;
  }

  public static int node(int arc) {
    return arc >>> SLOT_BITS;
  }

  public static int slot(int arc) {
    return arc & (1 << SLOT_BITS) - 1;
  }
}
