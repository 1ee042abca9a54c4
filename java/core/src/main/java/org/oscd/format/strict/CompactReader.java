package org.oscd.format.strict;

import java.util.ArrayList;
import java.util.List;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.io.Text;
import org.oscd.machine.Heap;

/** Reads versions 1 and 2 of the compact format, which docs/formats.md specifies. */
public final class CompactReader {
  /** The first word of a file. */
  public static final String MAGIC = "oscd-compact";

  /** The letters name this many elements, which is all that version 1 has. */
  public static final int LETTERS = 26;

  /** In version 2, a letter after this stands for an element beyond those. */
  public static final char BEYOND = '+';

  private static final int VERSION = 2;

  private final Text text;
  private final List<String> notes = new ArrayList<>();
  private final int n;
  private final int s;
  private final int p;

  /** How many more sets the member that is being read may have. */
  private long setsLeft;

  /** Reads the header. */
  public CompactReader(Text text) {
    this.text = text;
    expect(MAGIC);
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
    p = field("rotate", 1, n);
    while (skipComments(text) == 'n' && notes.size() < Limits.MAX_NOTES) {
      text.expectWord("note");
      notes.add(text.restOfLine().strip());
    }
  }

  /** Skips white space and the comments that start with #, and returns the next character. */
  public static int skipComments(Text text) {
    for (text.skipSpace(); text.peek() == '#'; text.skipSpace()) {
      text.skipLine();
    }
    return text.peek();
  }

  public List<String> notes() {
    return notes;
  }

  /** Reads the rest of the file. */
  public Family whole() {
    Family family = first(s);
    expect("end");
    skipComments(text);
    text.expectEnd("'end'");
    return family;
  }

  /** Reads so many members, and no further. */
  public Family first(int count) {
    List<Decomposition> members = new ArrayList<>();
    long singleSets = 0;
    for (int i = 1; i <= count; i++) {
      // How many chains are single shows only as they are read. Later members have about as many.
      Heap.require(
          Sizes.rolledUpBytes(n, count, p, singleSets, false),
          "holding and checking this family of Q_" + n);
      field("member", i, i);
      setsLeft = Limits.maxItems(n);
      Decomposition member = Decomposition.rolledUp(p, section("orbits", p), section("singles", 1));
      singleSets = member.singles().setCount();
      members.add(member);
    }
    return new Family(n, members);
  }

  private void expect(String word) {
    skipComments(text);
    text.expectWord(word);
  }

  private int field(String name, int least, int most) {
    expect(name);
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

  /** Reads the chains of a section, each of which stands for so many. */
  private Decomposition section(String name, int copies) {
    // Both sections together must have no more chains than an int can number.
    int count = field(name, 0, (int) (Math.min(setsLeft, Integer.MAX_VALUE / 2) / copies));
    String what = "the next of " + count + " chains";
    Decomposition.Builder chains = builderFor(count);
    long bottom = 0;
    for (int chain = 0; chain < count; chain++) {
      skipComments(text);
      bottom += text.integer(what);
      if (bottom > Cube.full(n)) {
        throw text.error("this chain would start outside Q_" + n);
      }
      setsLeft -= (long) copies * chain((int) bottom, chains);
      if (setsLeft < 0) {
        throw Limits.tooManyItems(text, n);
      }
    }
    return chains.build();
  }

  /** Makes room for the sets of a valid section, as growing a large array would hold it twice. */
  private Decomposition.Builder builderFor(int chains) {
    int sets = (int) Math.min((n + 1L) * chains, Cube.full(n) / p);
    return new Decomposition.Builder(sets, Math.min(chains, sets));
  }

  /** Reads the letters of a chain up to the end of its line, and returns its number of sets. */
  private int chain(int bottom, Decomposition.Builder chains) {
    int set = bottom;
    int size = 1;
    boolean capital = false;
    chains.add(set);
    text.skipBlanks();
    for (int c = text.peek(); c >= 'A' || c == BEYOND; c = text.peek()) {
      int offset = 0;
      if (c == BEYOND) {
        text.next();
        c = text.peek();
        offset = LETTERS;
      }
      capital = c < 'a';
      int letter = c - (capital ? 'A' : 'a');
      int element = offset + letter;
      if (letter < 0 || letter >= LETTERS || element >= n || ((set >> element) & 1) != 0) {
        throw text.unexpected("the letter of an element that the chain lacks");
      }
      text.next();
      set |= 1 << element;
      if (!capital) {
        chains.add(set);
        size++;
      }
    }
    text.skipBlanks();
    if (capital || text.peek() != '\n') {
      throw text.unexpected(
          capital ? "a small letter to end the step" : "the end of the chain's line");
    }
    chains.endChain();
    return size;
  }
}
