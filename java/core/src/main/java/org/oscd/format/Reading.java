package org.oscd.format;

import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.io.Text;

/**
 * One way to understand a file: what its outermost items are, and how it writes a set. Each method
 * throws if the file cannot be meant in this way. A depth is the number of brackets around a place.
 */
abstract class Reading {
  // The levels of a family. The outermost items are at one of them, and each bracket goes one down.
  static final int SET = 0;
  static final int CHAIN = 1;
  static final int MEMBER = 2;
  static final int FAMILY = 3;

  private static final String SHAPE =
      "a family is a list of decompositions, each a list of chains, each a list of sets";

  /** How far a reading is believed when its sets do not make up a cube. */
  enum Trust {
    /** Nothing else can be meant. */
    CERTAIN,
    /** Believed if no other reading is left. */
    PLAUSIBLE,
    /** Almost any numbers could be read so. */
    DOUBTFUL
  }

  final Text text;
  final FamilyCollector collector;
  final int top;
  private boolean ended;

  Reading(Text text, int top) {
    this.text = text;
    this.top = top;
    collector = new FamilyCollector(text);
  }

  abstract void digits(int depth, Digits digits);

  /** Takes the sign for the empty set. */
  abstract void emptySet(int depth);

  /** Takes a bracket that opens where a set stands. */
  abstract void openSet();

  abstract void closeSet();

  /** Returns the family in the collector. */
  abstract Family family();

  abstract Trust trust();

  /** Returns how a set is written, as in "sets as ...". */
  abstract String notation();

  void open(int depth) {
    if (ended) {
      throw text.error("expected nothing more after the family");
    } else if (depth > top) {
      throw nesting("this is deeper than the limit");
    } else if (depth == top) {
      openSet();
    }
  }

  void close(int depth) {
    switch (top - depth) {
      case SET -> closeSet();
      case CHAIN -> endChain();
      case MEMBER -> collector.endMember();
      default -> ended = true;
    }
  }

  void endChain() {
    collector.endChain();
  }

  /** Takes the end of a line with items outside any brackets. */
  void endLine() {
    if (top == SET && collector.hasOpenChain()) {
      endChain();
    }
  }

  void blankLine() {
    if (top <= CHAIN && collector.hasOpenMember()) {
      collector.endMember();
    }
  }

  Family finish() {
    endLine();
    blankLine();
    return family();
  }

  /** Refuses an item at any depth but this one. */
  void requireDepth(int depth, int wanted) {
    if (depth != wanted) {
      throw ended
          ? text.error("expected nothing more after the family")
          : nesting("this is not as deep as the items before it, or they are mixed with lists");
    }
  }

  OscdException nesting(String cause) {
    return text.error("unclear nesting: " + cause + "; " + SHAPE);
  }

  @Override
  public String toString() {
    return switch (top) {
          case SET -> "a chain on each line";
          case CHAIN -> "a list for each chain";
          case MEMBER -> "a list for each decomposition";
          default -> "a list of decompositions";
        }
        + ", with sets as "
        + notation();
  }
}
