package org.oscd.format;

import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.io.Text;

/** The readings in which a set is one run of digits. */
abstract class WordReading extends Reading {
  WordReading(Text text, int top) {
    super(text, top);
  }

  abstract void add(Digits digits);

  @Override
  final void digits(int depth, Digits digits) {
    requireDepth(depth, top);
    add(digits);
  }

  @Override
  void emptySet(int depth) {
    throw text.error("the sign for the empty set stands among " + notation());
  }

  @Override
  final void openSet() {
    throw nesting("lists and " + notation() + " are mixed where the sets should be");
  }

  @Override
  final void closeSet() {
    throw new IllegalStateException("no set is open");
  }

  /** An empty list among plain numbers is the empty set of another reading. */
  @Override
  final void endChain() {
    if (!collector.hasOpenChain() && trust() == Trust.DOUBTFUL) {
      throw nesting("an empty list stands among " + notation());
    }
    super.endChain();
  }

  @Override
  Trust trust() {
    return Trust.DOUBTFUL;
  }

  final int bits(Digits digits) {
    if (digits.length() > Cube.MAX_DIMENSION) {
      throw text.error("this bitstring is longer than " + Limits.DIMENSION);
    }
    int set = digits.bits();
    if (set == Digits.NONE) {
      throw text.error("expected a bitstring of 0s and 1s, but found '" + digits + "'");
    }
    return set;
  }

  /** As 0110. */
  static final class Bitstrings extends WordReading {
    private int length;
    private boolean quoted;

    Bitstrings(Text text, int top) {
      super(text, top);
    }

    @Override
    void add(Digits digits) {
      int set = bits(digits);
      if (length == 0) {
        length = digits.length();
        quoted = digits.quoted;
      } else if (digits.length() != length) {
        throw text.error(
            (text.peek() == Text.END && digits.length() < length
                    ? "the file is cut short"
                    : "mixed lengths")
                + ": this bitstring has "
                + digits.length()
                + " characters, but the first has "
                + length);
      }
      collector.add(set, length);
    }

    @Override
    Family family() {
      return collector.family();
    }

    /** A bare 0 or 1 in brackets may as well be an element, or part of a vector. */
    @Override
    Trust trust() {
      if (length == 0) {
        return Trust.PLAUSIBLE;
      }
      return length > 1 || quoted || top == SET ? Trust.CERTAIN : Trust.DOUBTFUL;
    }

    @Override
    String notation() {
      return "bitstrings";
    }
  }

  /** As 110 for 0110, which is what a spreadsheet makes of it. */
  static final class Stripped extends WordReading {
    private int n;

    Stripped(Text text, int top) {
      super(text, top);
    }

    @Override
    void add(Digits digits) {
      int set = bits(digits);
      if (!digits.isNumeral()) {
        throw text.error("mixed lengths: this bitstring has leading zeros, which others lack");
      }
      n = Math.max(n, digits.length());
      collector.add(set << (Cube.MAX_DIMENSION - digits.length()), n);
    }

    @Override
    Family family() {
      return collector.family(n, set -> set >>> (Cube.MAX_DIMENSION - n));
    }

    @Override
    String notation() {
      return "bitstrings without their leading zeros";
    }
  }

  /** As 6 for {2, 3}; or as 7, where the numbers start at 1. */
  static final class Labels extends WordReading {
    private int first = 1;
    private int last;

    Labels(Text text, int top) {
      super(text, top);
    }

    @Override
    void add(Digits digits) {
      int label = digits.value();
      if (label == Digits.NONE || label > 1 << Cube.MAX_DIMENSION) {
        throw text.error("'" + digits + "' is not the number of a set within " + Limits.DIMENSION);
      }
      first = Math.min(first, label);
      last = Math.max(last, label);
      collector.add(label, Integer.SIZE - Integer.numberOfLeadingZeros(label));
    }

    @Override
    Family family() {
      return collector.family(
          Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, last - first)),
          label -> label - first);
    }

    @Override
    String notation() {
      return first == 0
          ? "numbers, in which element i counts 2^(i-1)"
          : "numbers from 1, in which element i counts 2^(i-1)";
    }
  }

  /** As 23 for {2, 3}. */
  static final class Juxtaposed extends WordReading {
    Juxtaposed(Text text, int top) {
      super(text, top);
    }

    @Override
    void add(Digits digits) {
      int elements = 0;
      for (int i = 0; i < digits.length(); i++) {
        elements |= 1 << digits.at(i);
      }
      if (digits.value() != 0
          && (!digits.isNumeral() || Integer.bitCount(elements >> 1) != digits.length())) {
        throw text.error("'" + digits + "' is not a row of distinct elements from 1 to 9");
      }
      collector.add(elements >> 1, Integer.SIZE - Integer.numberOfLeadingZeros(elements >> 1));
    }

    @Override
    void emptySet(int depth) {
      requireDepth(depth, top);
      collector.add(0, 0);
    }

    @Override
    Family family() {
      return collector.family();
    }

    @Override
    String notation() {
      return "rows of one-digit elements";
    }
  }
}
