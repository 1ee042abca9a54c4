package org.oscd.verify;

/** A set of numbers that says at once how many of them are less than a given one, its rank. */
final class NumberedBits {
  /** Bit b of word w says whether 64w + b is in the set. */
  private final long[] words;

  /** For each word, how many numbers the words before it have. */
  private final int[] before;

  /** Makes an empty set of numbers from 0 to the largest. */
  NumberedBits(int largest) {
    words = new long[(largest >>> 6) + 1];
    before = new int[words.length + 1];
  }

  void add(int number) {
    words[number >>> 6] |= 1L << number;
  }

  /** Counts the numbers. This must come after the last {@link #add}, and before any rank. */
  int count() {
    for (int word = 0; word < words.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(words[word]);
    }
    return before[words.length];
  }

  /** Returns 1 if a number is in the set, and else 0. */
  int bit(int number) {
    return (int) (words[number >>> 6] >>> number) & 1;
  }

  int rank(int number) {
    return before[number >>> 6] + Long.bitCount(words[number >>> 6] & ((1L << number) - 1));
  }

  /** Returns those of the set among so many numbers from a first one. Both are multiples of 64. */
  int[] among(int first, int length) {
    int from = first >>> 6;
    int to = Math.min(words.length, from + (length >>> 6));
    int[] found = new int[before[to] - before[from]];
    for (int word = from, k = 0; word < to; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        found[k++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return found;
  }
}
