package org.oscd.engine.layer.matching;

import org.oscd.engine.layer.Layer;

/**
 * Who makes the claims that have keys. Only claims that are made now are kept: a bucket has a place
 * for each of the s chains through one new set.
 */
final class Holders {
  private final int size;
  private final int[] differences;
  private final int[] nodes;

  Holders(Layer layer) {
    size = layer.bucketSize();
    differences = new int[Math.multiplyExact(layer.buckets(), size)];
    nodes = new int[differences.length];
  }

  /**
   * Nearly all that are asked for are free, so this looks through the whole bucket with no branch.
   */
  boolean isHeld(long key) {
    int first = (int) (key >>> Integer.SIZE) * size;
    int found = 0;
    for (int at = first; at < first + size; at++) {
      found |= (differences[at] ^ (int) key) - 1;
    }
    return found < 0;
  }

  /** Returns the node whose arc makes a claim, or 0. */
  int get(long key) {
    int at = find(key, (int) key);
    return at < 0 ? 0 : nodes[at];
  }

  /** Enters a claim that nobody makes. */
  void put(long key, int node) {
    int at = find(key, 0);
    differences[at] = (int) key;
    nodes[at] = node;
  }

  void remove(long key) {
    differences[find(key, (int) key)] = 0;
  }

  private int find(long key, int difference) {
    int first = (int) (key >>> Integer.SIZE) * size;
    for (int at = first; at < first + size; at++) {
      if (differences[at] == difference) {
        return at;
      }
    }
    return -1;
  }
}
