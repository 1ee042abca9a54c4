package org.oscd.format;

import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.io.Text;

/** The readings in which a set is a list of numbers. */
abstract class ListReading extends Reading {
  int set;
  int size;

  ListReading(Text text, int top) {
    super(text, top);
  }

  abstract void add(int number);

  @Override
  final void digits(int depth, Digits digits) {
    requireDepth(depth, top + 1);
    if (!digits.isNumeral()) {
      throw nesting("lists and bitstrings are mixed where the sets should be");
    }
    add(digits.value());
    size++;
  }

  @Override
  final void emptySet(int depth) {
    requireDepth(depth, top);
    openSet();
    closeSet();
  }

  @Override
  final void openSet() {
    set = 0;
    size = 0;
  }

  @Override
  final Trust trust() {
    return Trust.PLAUSIBLE;
  }

  /** As {2, 3}; or as {1, 2}, if the element 0 occurs anywhere. */
  static final class Elements extends ListReading {
    private int union;

    Elements(Text text, int top) {
      super(text, top);
    }

    @Override
    void add(int element) {
      if (element < 0 || element > Cube.MAX_DIMENSION) {
        throw text.error("this element is past " + Limits.DIMENSION);
      } else if ((set >> element & 1) != 0) {
        throw text.error("this set has a repeated element");
      }
      set |= 1 << element;
    }

    @Override
    void closeSet() {
      union |= set;
      collector.add(set, Math.max(0, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(set)));
    }

    @Override
    Family family() {
      // Until now element e has been bit e, as only the whole file shows whether 0 is used.
      int first = 1 - (union & 1);
      return collector.family(
          Integer.SIZE - Integer.numberOfLeadingZeros(union >>> first), each -> each >>> first);
    }

    @Override
    String notation() {
      return (union & 1) == 0 ? "lists of elements" : "lists of elements that count from 0";
    }
  }

  /** As (0, 1, 1, 0). */
  static final class Vectors extends ListReading {
    private int length;

    Vectors(Text text, int top) {
      super(text, top);
    }

    @Override
    void add(int bit) {
      if (bit != 0 && bit != 1) {
        throw text.error(
            "this set has a repeated element, or else is a vector of more than 0s and 1s");
      } else if (size == Cube.MAX_DIMENSION) {
        throw text.error("this vector is longer than " + Limits.DIMENSION);
      }
      set |= bit << size;
    }

    @Override
    void closeSet() {
      if (size == 0 || (length != 0 && size != length)) {
        throw text.error(
            "this set has a repeated element, or else the file has vectors of 0s and 1s with mixed"
                + " lengths");
      }
      length = size;
      collector.add(set, length);
    }

    @Override
    Family family() {
      return collector.family();
    }

    @Override
    String notation() {
      return "vectors of 0s and 1s";
    }
  }
}
