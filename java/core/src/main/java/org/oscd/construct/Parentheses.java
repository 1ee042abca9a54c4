package org.oscd.construct;

/**
 * The Greene-Kleitman rule: read 0 as an opening and 1 as a closing parenthesis, and match them.
 */
final class Parentheses {
  private Parentheses() {}

  /**
   * Returns the positions that are not matched. Along a chain they turn to 1 from left to right.
   */
  static int unmatched(int set, int n) {
    int open = 0;
    int strayClosing = 0;
    for (int bit = 1; bit < 1 << n; bit <<= 1) {
      if ((set & bit) == 0) {
        open |= bit;
      } else if (open != 0) {
        open ^= Integer.highestOneBit(open);
      } else {
        strayClosing |= bit;
      }
    }
    return open | strayClosing;
  }

  /** Returns the chain of the standard decomposition through a set. */
  static int[] chainThrough(int set, int n) {
    int free = unmatched(set, n);
    int[] chain = new int[Integer.bitCount(free) + 1];
    chain[0] = set & ~free;
    for (int i = 1; i < chain.length; i++) {
      chain[i] = chain[i - 1] | Integer.lowestOneBit(free & ~chain[i - 1]);
    }
    return chain;
  }
}
