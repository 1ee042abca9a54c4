package org.oscd.format;

import java.util.ArrayList;
import java.util.List;
import org.oscd.Internal;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.io.Text;
import org.oscd.machine.Heap;
import org.oscd.symmetry.Rotation;

/** Reads the compact format, which docs/formats.md specifies. */
@Internal
public final class CompactFormat {
  static final String MAGIC = "oscd-compact";

  /** The letters name this many elements, which is all that version 1 has. */
  static final int LETTERS = 26;

  /** In version 2, a letter after this stands for an element beyond those. */
  static final char BEYOND = '+';

  private static final int VERSION = 2;
  private static final int MAX_NOTES = 1000;

  private final Text text;
  private final List<String> notes = new ArrayList<>();
  private final int n;
  private final int s;
  private final Rotation rotation;
  private long setsLeft;

  /** Reads the header, from just after the first word. */
  private CompactFormat(Text text) {
    this.text = text;
    int version = text.integer("the version");
    if (version < 1 || version > VERSION) {
      throw text.error(
          "this is version "
              + version
              + " of the compact format, but this oscd reads versions 1 to "
              + VERSION
              + "; get a newer one");
    }
    n = field("dimension", 1, version == 1 ? LETTERS : Cube.MAX_ROLLED_UP_DIMENSION);
    s = field("members", 1, Limits.MAX_MEMBERS);
    rotation = new Rotation(field("rotate", 1, n));
    for (FamilyParser.skipComments(text);
        text.peek() == 'n' && notes.size() < MAX_NOTES;
        FamilyParser.skipComments(text)) {
      text.expectWord("note");
      notes.add(text.restOfLine().strip());
    }
  }

  static FamilyFiles.Contents readWhole(Text text) {
    CompactFormat reader = new CompactFormat(text);
    // Whatever is done with a family, it is checked, which takes as much memory again.
    Heap.require(
        Sizes.rolledUpBytes(reader.n, reader.s, reader.rotation.order(), false),
        "holding and checking this family of Q_" + reader.n);
    Family family = reader.members(reader.s);
    FamilyParser.skipComments(text);
    text.expectWord("end");
    FamilyParser.skipComments(text);
    text.expectEnd("'end'");
    return new FamilyFiles.Contents(family, reader.notes);
  }

  /** Reads the first members of a file. */
  public static Family readFirst(Text text, int members) {
    text.expectWord(MAGIC);
    return new CompactFormat(text).members(members);
  }

  private Family members(int count) {
    List<Decomposition> members = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      field("member", i, i);
      setsLeft = Limits.maxItems(n);
      members.add(
          Decomposition.rolledUp(
              rotation.order(), section("orbits", rotation.order()), section("singles", 1)));
    }
    return new Family(n, members);
  }

  private int field(String name, int least, int most) {
    FamilyParser.skipComments(text);
    text.expectWord(name);
    int value = text.integer("a number after '" + name + "'");
    if (value < least || value > most) {
      throw text.error(
          "'"
              + name
              + "' is "
              + value
              + ", but must be "
              + (least == most ? least : "within the limits " + least + " to " + most));
    }
    return value;
  }

  private Decomposition section(String name, int copies) {
    // Both sections together must have chains that an int can number.
    int count = field(name, 0, (int) (Math.min(setsLeft, Integer.MAX_VALUE / 2) / copies));
    long expected = Math.min((n + 1L) * count, (1L << n) / rotation.order());
    Decomposition.Builder chains =
        new Decomposition.Builder(
            (int) Math.min(expected, 1 << 27), (int) Math.min(count, expected));
    long bottom = 0;
    for (int chain = 0; chain < count; chain++) {
      FamilyParser.skipComments(text);
      int gap = text.integer("the next of " + count + " chains");
      bottom += gap;
      if (gap < 0 || bottom > Cube.full(n)) {
        throw text.error("this chain would start outside Q_" + n);
      }
      setsLeft -= (long) copies * chain((int) bottom, chains);
      if (setsLeft < 0) {
        throw Limits.tooManyItems(text, n);
      }
    }
    return chains.build();
  }

  /** Reads the steps of a chain, and returns its size. */
  private int chain(int bottom, Decomposition.Builder chains) {
    int set = bottom;
    int size = 1;
    boolean stepOpen = false;
    chains.add(set);
    text.skipBlanks();
    for (int c = text.peek(); c >= 'A' || c == BEYOND; c = text.peek()) {
      int offset = 0;
      if (c == BEYOND && n > LETTERS) {
        text.next();
        c = text.peek();
        offset = LETTERS;
      }
      stepOpen = c < 'a';
      int letter = c - (stepOpen ? 'A' : 'a');
      int element = offset + letter;
      if (letter < 0 || letter >= LETTERS || element >= n || ((set >> element) & 1) != 0) {
        throw text.unexpected("the letter of an element that the chain lacks");
      }
      text.next();
      set |= 1 << element;
      if (!stepOpen) {
        chains.add(set);
        size++;
      }
    }
    text.skipBlanks();
    if (stepOpen || text.peek() != '\n') {
      throw text.unexpected(
          stepOpen ? "a small letter to end the step" : "the end of the chain's line");
    }
    chains.endChain();
    return size;
  }
}
