package org.oscd.format;

import org.oscd.io.Text;

/**
 * The latest run of digits in a file, before anyone knows whether it is a number or a bitstring.
 */
final class Digits {
  /** What {@link #value} and {@link #bits} give for digits that are no such thing. */
  static final int NONE = -1;

  private static final int MAX_DECIMALS = 9;

  private final char[] digits = new char[64];
  private int length;

  boolean quoted;

  /** Takes digits from a text, across the backslashes with which GAP breaks its lines. */
  void read(Text text) {
    length = 0;
    do {
      length = text.digits(digits, length);
    } while (text.skipContinuation());
  }

  void set(int value) {
    String decimal = Integer.toString(value);
    length = decimal.length();
    decimal.getChars(0, length, digits, 0);
  }

  int length() {
    return length;
  }

  int at(int index) {
    return digits[index] - '0';
  }

  /** Says whether these are the digits of a number as a program prints one. */
  boolean isNumeral() {
    return !quoted && (length == 1 || digits[0] != '0');
  }

  int value() {
    if (!isNumeral() || length > MAX_DECIMALS) {
      return NONE;
    }
    int value = 0;
    for (int i = 0; i < length; i++) {
      value = 10 * value + at(i);
    }
    return value;
  }

  /** Returns the set of a bitstring of at most 31 characters. */
  int bits() {
    int set = 0;
    int union = 0;
    for (int i = 0; i < length; i++) {
      set |= (digits[i] & 1) << i;
      union |= digits[i];
    }
    return union <= '1' ? set : NONE;
  }

  @Override
  public String toString() {
    return new String(digits, 0, length);
  }
}
