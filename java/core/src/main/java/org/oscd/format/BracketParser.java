package org.oscd.format;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Set;
import java.util.function.Consumer;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.io.Text;

/**
 * Reads a family as nested lists, as Python, JSON, Sage and GAP write them. A set is a bitstring, a
 * list of elements, or a vector of 0s and 1s.
 */
final class BracketParser {
  private static final String OPENERS = "[({";
  private static final String CLOSERS = "])}";
  private static final Set<String> CONSTRUCTORS = Set.of("set", "Set", "frozenset");
  private static final String SHAPE =
      "a family is a list of decompositions, each a list of chains, each a list of sets";

  private final Text text;
  private final FamilyCollector collector;
  private final IntArrayList numbers = new IntArrayList();
  private final Runnable readSet = this::set;
  private boolean sawBitstring;
  private boolean sawList;

  /** The length of all lists so far while they could be vectors, and otherwise -1. */
  private int vectorLength;

  /** The same sets read as vectors. Only repeated elements or other numbers tell the two apart. */
  private final FamilyCollector vectors;

  private boolean mayBeElements = true;
  private int elementsSeen;

  BracketParser(Text text, FamilyCollector collector) {
    this.text = text;
    this.collector = collector;
    vectors = new FamilyCollector(text);
  }

  static boolean opens(int c) {
    return OPENERS.indexOf(c) >= 0;
  }

  static boolean isQuote(int c) {
    return c == '\'' || c == '"' || (c >= '\u2018' && c <= '\u201D');
  }

  Family read() {
    list(
        "the family",
        () -> {
          list(
              "a decomposition",
              () -> {
                list("a chain", readSet);
                end(FamilyCollector::endChain);
              });
          end(FamilyCollector::endMember);
        });
    for (FamilyParser.skipComments(text);
        text.peek() == ';' || text.peek() == ',';
        FamilyParser.skipComments(text)) {
      text.next();
    }
    text.expectEnd("the family");
    if (!sawList) {
      return collector.family();
    }
    return vectorLength > 0 ? vectors.family() : numberedFromOneOrZero();
  }

  private void end(Consumer<FamilyCollector> ending) {
    if (mayBeElements) {
      ending.accept(collector);
    }
    if (vectorLength >= 0) {
      ending.accept(vectors);
    }
  }

  private Family numberedFromOneOrZero() {
    // Until now element e has been bit e, as only the whole file shows whether 0 is used.
    int shift = (elementsSeen & 1) == 0 ? 1 : 0;
    int n = Integer.SIZE - Integer.numberOfLeadingZeros(elementsSeen >>> shift);
    if (n > Cube.MAX_DIMENSION) {
      throw text.error(
          "the elements run from 0 to "
              + (n - 1)
              + ", past the limit of n = "
              + Cube.MAX_DIMENSION);
    }
    return collector.family(n, set -> set >>> shift);
  }

  private void list(String what, Runnable item) {
    FamilyParser.skipComments(text);
    int kind = OPENERS.indexOf(text.peek());
    if (kind < 0) {
      throw isQuote(text.peek()) || Text.isDigit(text.peek())
          ? text.error("unclear nesting: " + what + " should start here; " + SHAPE)
          : text.unexpected("'[' to start " + what);
    }
    text.next();
    char closer = CLOSERS.charAt(kind);
    for (FamilyParser.skipComments(text); text.peek() != closer; FamilyParser.skipComments(text)) {
      item.run();
      FamilyParser.skipComments(text);
      if (text.peek() == ',') {
        text.next();
      } else if (text.peek() != closer) {
        throw text.unexpected("',' or '" + closer + "' in " + what);
      }
    }
    text.next();
  }

  private void set() {
    int c = text.peek();
    if (Text.isDigit(c)) {
      throw text.error(
          "unclear nesting: a number stands where a set should; quote a bitstring, and put brackets"
              + " around a lone decomposition, as "
              + SHAPE);
    }
    boolean bitstring = isQuote(c);
    if (!bitstring && !opens(c) && !Character.isLetter(c)) {
      throw text.unexpected("a set");
    }
    if (bitstring ? sawList : sawBitstring) {
      throw text.error(
          "unclear nesting: bitstrings and lists are mixed where the sets should be; " + SHAPE);
    }
    if (bitstring) {
      sawBitstring = true;
      vectorLength = -1;
      bitstring();
    } else {
      sawList = true;
      numbers.clear();
      numberList();
      addNumbers();
    }
  }

  private void bitstring() {
    text.next();
    collector.readBitstring();
    if (!isQuote(text.peek())) {
      throw text.unexpected("0, 1 or a closing quote");
    }
    text.next();
  }

  /** Reads [1, 2], or the same inside set(...), Set(...) or frozenset(...). */
  private void numberList() {
    if (opens(text.peek())) {
      list("a set", this::number);
      return;
    }
    String name = text.word();
    if (!CONSTRUCTORS.contains(name)) {
      throw text.error("expected a set but found '" + name + "'");
    }
    list("a set", () -> list("a set", this::number));
  }

  private void number() {
    if (opens(text.peek()) || isQuote(text.peek())) {
      throw text.error("unclear nesting: this is deeper than the limit; " + SHAPE);
    }
    int first = text.integer("an element");
    append(first);
    text.skipSpace();
    if (text.peek() == '.') {
      // GAP prints [1, 2, 3] as [1 .. 3], and [1, 3, 5] as [1, 3 .. 5].
      text.next();
      if (text.next() != '.') {
        throw text.error("expected a whole number, or '..' for a range");
      }
      int step = numbers.size() == 2 ? Math.max(1, first - numbers.get(0)) : 1;
      for (int next = first + step, last = text.integer("the end of the range");
          next <= last;
          next += step) {
        append(next);
      }
    }
  }

  private void append(int number) {
    if (number < 0 || number > Cube.MAX_DIMENSION || numbers.size() == Cube.MAX_DIMENSION) {
      throw text.error(
          "this element is past the limit: sets lie within 1 to " + Cube.MAX_DIMENSION);
    }
    numbers.add(number);
  }

  private void addNumbers() {
    int elements = 0;
    int vector = 0;
    for (int k = 0; k < numbers.size(); k++) {
      elements |= 1 << numbers.get(k);
      vector |= (numbers.get(k) & 1) << k;
    }
    boolean isVector =
        elements != 0 && elements < 4 && (vectorLength == 0 || vectorLength == numbers.size());
    vectorLength = isVector ? numbers.size() : -1;
    mayBeElements &= Integer.bitCount(elements) == numbers.size();
    if (isVector) {
      vectors.add(vector, numbers.size());
    } else if (!mayBeElements) {
      throw text.error(
          "this set has a repeated element, or else the file has vectors of 0s and 1s with mixed"
              + " lengths");
    }
    if (mayBeElements) {
      elementsSeen |= elements;
      collector.add(
          elements, Math.max(0, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(elements)));
    }
  }
}
