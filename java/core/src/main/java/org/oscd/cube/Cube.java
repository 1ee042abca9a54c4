package org.oscd.cube;

import org.oscd.OscdException;

/** Facts about Q_n, and its sets as bits. */
public final class Cube {
  /** The largest n for which a family is held whole. */
  public static final int MAX_DIMENSION = 26;

  /** The largest n for a family that is {@linkplain Decomposition#rolledUp rolled up}. */
  public static final int MAX_ROLLED_UP_DIMENSION = 31;

  private Cube() {}

  /** Returns b_n, which no family of any kind exceeds in size. */
  public static int bound(int n) {
    return n / 2 + 1;
  }

  /** Returns the number of chains in a minimum chain decomposition. */
  public static int width(int n) {
    return levelSize(n, n / 2);
  }

  /** Returns the number of sets of size k. */
  public static int levelSize(int n, int k) {
    long size = k < 0 || k > n ? 0 : 1;
    for (int i = 0; i < k && size > 0; i++) {
      size = size * (n - i) / (i + 1);
    }
    return Math.toIntExact(size);
  }

  /** Returns the sets of size k in rising order. */
  public static int[] level(int n, int k) {
    int[] sets = new int[levelSize(n, k)];
    int set = full(k);
    for (int i = 0; i < sets.length; i++) {
      sets[i] = set;
      // Gosper's step to the next number with as many ones.
      int carried = set + Integer.lowestOneBit(set);
      set = carried | (((set ^ carried) >>> 2) >>> Integer.numberOfTrailingZeros(set));
    }
    return sets;
  }

  /** Returns the set of all n elements. */
  public static int full(int n) {
    return (1 << n) - 1;
  }

  /** Says whether every element of x is in y. */
  public static boolean isSubset(int x, int y) {
    return (x & ~y) == 0;
  }

  /** Renames the elements 1, 2, ..., p, 1 of a set cyclically, by 0 to p steps. */
  public static int rotate(int set, int p, int steps) {
    int moved = set & full(p);
    return (set ^ moved) | (((moved << steps) | (moved >>> (p - steps))) & full(p));
  }

  /** Returns the bitstring of a set, with element 1 leftmost. */
  public static String format(int set, int n) {
    char[] bits = new char[n];
    for (int i = 0; i < n; i++) {
      bits[i] = (char) ('0' + ((set >> i) & 1));
    }
    return new String(bits);
  }

  /** Returns the set that a bitstring stands for. */
  public static int parse(String bits) {
    if (bits.length() > MAX_ROLLED_UP_DIMENSION || !bits.matches("[01]+")) {
      throw new OscdException(
          "'" + bits + "' is not a bitstring of length 1 to " + MAX_ROLLED_UP_DIMENSION);
    }
    return Integer.reverse(Integer.parseInt(bits, 2)) >>> (Integer.SIZE - bits.length());
  }
}
