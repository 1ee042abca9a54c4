package org.oscd.engine.layer.matching;

import org.oscd.engine.layer.claim.ClaimKeys;

/**
 * Who makes each claim that has a key. Only the claims that are made now are kept: a {@linkplain
 * ClaimKeys bucket} has s cells, each with the low half of a key, or 0 if it is empty.
 */
final class Holders {
  private final int size;
  private final int[] cells;
  private final int[] holders;

  Holders(int buckets, int bucketSize) {
    size = bucketSize;
    cells = new int[Math.multiplyExact(buckets, size)];
    holders = new int[cells.length];
  }

  /** Most claims that are asked about are free, so this reads the whole bucket with no branch. */
  boolean isHeld(long key) {
    int first = ClaimKeys.bucket(key) * size;
    int found = 0;
    for (int at = first; at < first + size; at++) {
      found |= (cells[at] ^ (int) key) - 1; // This is negative only if the two are equal.
    }
    return found < 0;
  }

  /**
   * Reads both ends of the buckets of some keys, only to have them in the cache. The caller must
   * store the result, or the compiler would leave the reading out.
   */
  int prefetch(long[] keys, int count) {
    int sum = 0;
    for (int k = 0; k < count; k++) {
      int first = ClaimKeys.bucket(keys[k]) * size;
      sum += cells[first] + cells[first + size - 1];
    }
    return sum;
  }

  /** Returns the {@linkplain Matchings#id id} of the left node that makes a claim, or 0. */
  int get(long key) {
    int at = find(key, (int) key);
    return at < 0 ? 0 : holders[at];
  }

  /** Enters a claim that nobody makes. */
  void put(long key, int holder) {
    assert !isHeld(key) : "a claim is made twice";
    int at = find(key, 0);
    cells[at] = (int) key;
    holders[at] = holder;
  }

  void remove(long key) {
    cells[find(key, (int) key)] = 0;
  }

  private int find(long key, int content) {
    int first = ClaimKeys.bucket(key) * size;
    for (int at = first; at < first + size; at++) {
      if (cells[at] == content) {
        return at;
      }
    }
    return -1;
  }
}
