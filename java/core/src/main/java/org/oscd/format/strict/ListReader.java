package org.oscd.format.strict;

import java.util.ArrayList;
import java.util.List;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.io.Text;
import org.oscd.machine.Heap;

/**
 * Reads the four formats that list every set. White space between items is free, but for the line
 * ends of the last.
 *
 * <pre>
 *   authors   [[['00', '10', '11'], ['01']]]
 *   json      [[["00", "10", "11"], ["01"]]]
 *   sets      [[[[], [1], [1, 2]], [[2]]]]
 *   lines     00 10 11
 *             01
 * </pre>
 */
public final class ListReader {
  /** The memory is estimated after so many sets, so that a short file is never refused for it. */
  private static final int LARGE = 1 << 16;

  private final Text text;
  private final char[] digits = new char[Cube.MAX_DIMENSION + 1];
  private final List<Decomposition> members = new ArrayList<>();

  /** The length of the bitstrings, or the largest element so far. */
  private int n;

  /** The character that every set starts with: a quote or a bracket. It is 0 before the first. */
  private int setsStartWith;

  // The member that is being read, with its numbers of sets and chains so far.
  private Decomposition.Builder member = new Decomposition.Builder();
  private long sets;
  private long chains;

  // The first and the last set of the chain that is being read. Both are -1 while it has none.
  private int bottom = -1;
  private int top = -1;

  private ListReader(Text text) {
    this.text = text;
  }

  /** Reads a whole file. */
  public static Family read(Text text) {
    ListReader reader = new ListReader(text);
    text.skipSpace();
    return text.peek() == '[' ? reader.nested() : reader.lines();
  }

  private Family nested() {
    for (boolean more = open(); more; more = goOn()) {
      nestedMember();
    }
    text.expectEnd("the family");
    return family();
  }

  private void nestedMember() {
    for (boolean more = open(); more; more = goOn()) {
      nestedChain();
    }
    endMember();
  }

  private void nestedChain() {
    for (boolean more = open(); more; more = goOn()) {
      if (setsStartWith == 0) {
        setsStartWith = text.peek() == '[' || text.peek() == '"' ? text.peek() : '\'';
      }
      add(setsStartWith == '[' ? elements() : quotedBitstring());
    }
    endChain();
  }

  /** Takes the start of a list, and says whether an item follows; if not, takes its end too. */
  private boolean open() {
    expect('[');
    text.skipSpace();
    return !take(']');
  }

  /** Takes what follows an item of a list, and says whether that is a comma and not the end. */
  private boolean goOn() {
    text.skipSpace();
    if (take(',')) {
      text.skipSpace();
      return true;
    }
    expect(']');
    return false;
  }

  private boolean take(int c) {
    return text.peek() == c && text.next() == c;
  }

  private void expect(int c) {
    if (!take(c)) {
      throw text.unexpected("'" + (char) c + "'");
    }
  }

  private int elements() {
    int set = 0;
    for (boolean more = open(); more; more = goOn()) {
      int element = text.integer("an element");
      if (element < 1 || element > Cube.MAX_DIMENSION || (set >> (element - 1) & 1) != 0) {
        throw text.error("expected a new element from 1 to " + Cube.MAX_DIMENSION);
      }
      set |= 1 << (element - 1);
      n = Math.max(n, element);
    }
    return set;
  }

  private int quotedBitstring() {
    expect(setsStartWith);
    int set = bitstring();
    expect(setsStartWith);
    return set;
  }

  private int bitstring() {
    int length = text.digits(digits);
    int set = 0;
    int highest = 0;
    for (int i = 0; i < length; i++) {
      set |= (digits[i] - '0') << i;
      highest = Math.max(highest, digits[i]);
    }
    if (length == 0 || length > Cube.MAX_DIMENSION || highest > '1' || (n != 0 && length != n)) {
      throw text.error(
          "expected a bitstring of length " + (n == 0 ? "1 to " + Cube.MAX_DIMENSION : n));
    }
    n = length;
    return set;
  }

  private Family lines() {
    while (text.peek() != Text.END) {
      while (!atEndOfLine()) {
        line();
      }
      endMember();
      text.skipSpace();
    }
    Family family = family();
    if (!blankLinesCanBeTrusted(family)) {
      throw text.error("the blank lines do not stand where the cube is whole");
    }
    return family;
  }

  private void line() {
    while (!atEndOfLine()) {
      add(bitstring());
    }
    endChain();
    text.next();
  }

  private boolean atEndOfLine() {
    text.skipBlanks();
    return text.peek() == '\n' || text.peek() == Text.END;
  }

  /**
   * Says whether a family in the lines format is taken as it stands. That is so if each member has
   * 2^n sets. If not, and yet the sets would make up whole members, then blank lines have probably
   * been lost or added. And if n is 1, the file is more probably a table of 0s and 1s.
   */
  public static boolean blankLinesCanBeTrusted(Family family) {
    int size = 1 << family.n();
    long all = family.members().stream().mapToLong(Decomposition::setCount).sum();
    return family.members().stream().allMatch(each -> each.setCount() == size)
        || (family.n() > 1 && all % size != 0);
  }

  /** Says whether a chain with these ends is written top first, as no format of oscd has it. */
  public static boolean isTopFirst(int first, int last) {
    return Integer.bitCount(first) > Integer.bitCount(last);
  }

  private void add(int set) {
    member.add(set);
    top = set;
    if (bottom == -1) {
      bottom = set;
    }
    if (++sets > Limits.maxItems(n)) {
      throw Limits.tooManyItems(text, n);
    } else if (sets % LARGE == 0) {
      Heap.require(Sizes.familyBytes(n, members.size() + 1), "holding this family of Q_" + n);
    }
  }

  private void endChain() {
    if (isTopFirst(bottom, top)) {
      throw text.error("this chain has its top first");
    } else if (++chains > Limits.maxItems(n)) {
      throw Limits.tooManyItems(text, n);
    }
    member.endChain();
    bottom = -1;
    top = -1;
  }

  private void endMember() {
    if (members.size() == Limits.MAX_MEMBERS) {
      throw text.error("this is past the limit of " + Limits.MAX_MEMBERS + " decompositions");
    }
    members.add(member.build());
    member = new Decomposition.Builder();
    sets = 0;
    chains = 0;
  }

  private Family family() {
    if (n == 0) {
      throw text.error("there is no family here: no set with an element was found");
    }
    return new Family(n, members);
  }
}
