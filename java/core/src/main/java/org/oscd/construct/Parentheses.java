package org.oscd.construct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The Greene-Kleitman rule, which gives the standard SCD. Read each 0 of a bitstring as an opening
 * and each 1 as a closing parenthesis, and match them in the usual way. The chain through the
 * string keeps the matched positions as they are, and turns the others to 1 from left to right.
 *
 * <p>In 10110, only the second and third positions are matched. So its chain is 00100, 10100,
 * 10110, 10111.
 */
final class Parentheses {
  private Parentheses() {}

  /** Returns the positions that are not matched, as a set. */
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

  /** Returns that chain for a bitstring, which may be too long for an int. */
  static List<String> chainThrough(String bits) {
    Deque<Integer> free = new ArrayDeque<>();
    for (int i = 0; i < bits.length(); i++) {
      if (bits.charAt(i) == '1' && !free.isEmpty() && bits.charAt(free.getLast()) == '0') {
        free.removeLast();
      } else {
        free.addLast(i);
      }
    }
    StringBuilder set = new StringBuilder(bits);
    free.forEach(i -> set.setCharAt(i, '0'));
    List<String> chain = new ArrayList<>(List.of(set.toString()));
    for (int i : free) {
      set.setCharAt(i, '1');
      chain.add(set.toString());
    }
    return chain;
  }
}
