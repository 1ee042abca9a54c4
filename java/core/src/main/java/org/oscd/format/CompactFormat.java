package org.oscd.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oscd.Internal;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.io.Text;
import org.oscd.symmetry.RollUp;
import org.oscd.symmetry.Rotation;

/** The compact format, which docs/formats.md specifies. */
@Internal
public final class CompactFormat {
  static final String MAGIC = "oscd-compact";
  private static final int VERSION = 1;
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
    if (version != VERSION) {
      throw text.error(
          "this is version "
              + version
              + " of the compact format, but this oscd reads version "
              + VERSION
              + "; get a newer one");
    }
    n = field("dimension", 1, Cube.MAX_DIMENSION);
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
    Limits.requireMemory(reader.n, reader.s);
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
    int count = field(name, 0, (int) (setsLeft / copies));
    Decomposition.Builder chains =
        new Decomposition.Builder(Math.min(count, 1 << 17) * 6, Math.min(count, 1 << 17));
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
    for (int c = text.peek(); c >= 'A'; c = text.peek()) {
      stepOpen = c < 'a';
      int element = c - (stepOpen ? 'A' : 'a');
      if (element >= n || ((set >> element) & 1) != 0) {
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

  static void write(Family family, List<String> notes, OutputStream out) throws IOException {
    Family rolled = RollUp.of(family);
    StringBuilder lines =
        new StringBuilder(
            MAGIC
                + " "
                + VERSION
                + "\ndimension "
                + family.n()
                + "\nmembers "
                + family.size()
                + "\nrotate "
                + rolled.member(0).rotation()
                + "\n");
    notes.forEach(
        note -> lines.append("note ").append(note.replaceAll("\\p{Cntrl}", " ")).append('\n'));
    for (int i = 0; i < family.size(); i++) {
      lines.append("member ").append(i + 1).append('\n');
      append("orbits", rolled.members().get(i).orbits(), lines);
      append("singles", rolled.members().get(i).singles(), lines);
      out.write(lines.toString().getBytes(UTF_8));
      lines.setLength(0);
    }
    out.write("end\n".getBytes(UTF_8));
  }

  private static void append(String name, Decomposition chains, StringBuilder lines) {
    lines.append(name).append(' ').append(chains.chainCount()).append('\n');
    long[] byBottom = new long[chains.chainCount()];
    Arrays.setAll(byBottom, chain -> (long) chains.bottom(chain) << Integer.SIZE | chain);
    Arrays.sort(byBottom);
    int previous = 0;
    for (long key : byBottom) {
      int chain = (int) key;
      lines.append(chains.bottom(chain) - previous);
      previous = chains.bottom(chain);
      for (int k = 1; k < chains.size(chain); k++) {
        for (int added = chains.set(chain, k) ^ chains.set(chain, k - 1);
            added != 0;
            added &= added - 1) {
          lines.append(
              (char)
                  ((Integer.bitCount(added) > 1 ? 'A' : 'a')
                      + Integer.numberOfTrailingZeros(added)));
        }
      }
      lines.append('\n');
    }
  }
}
