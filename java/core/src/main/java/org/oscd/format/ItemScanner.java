package org.oscd.format;

import java.util.regex.Pattern;
import org.oscd.OscdException;
import org.oscd.format.Readings.Event;
import org.oscd.io.Text;

/**
 * Reads nested lists as Python, JSON, Sage, GAP, Maple, Mathematica and TeX write them, and reports
 * their brackets and digits. What those mean is for the {@link Readings}.
 */
final class ItemScanner {
  private static final String OPENERS = "[({\u27e8";
  private static final String CLOSERS = "])}\u27e9";
  private static final String EMPTY_SETS = "\u2205\u00d8\u00f8\u2300";

  /** The comma, and the signs for order, inclusion and arrows. */
  private static final String SEPARATORS =
      ",<>\u2264\u227a\u22d6\u2282\u2283\u2286\u2287\u228a\u228b\u2192\u27f6";

  private static final String ELLIPSIS =
      "dots stand for items that are left out; print the whole list";

  private static final int MAX_RANGE = 64;
  private static final int MAX_WRAPPERS = 32;

  /** Most files have no words, and need not wait for these. */
  private static final class Words {
    static final Pattern CONSTRUCTOR =
        Pattern.compile(
            "(?i)(\\w+\\.)*((frozen|finite)?set|list|tuple|array|vector|integer|zz|u?int\\d*|float\\d*|str_?)");
    static final Pattern RELATION =
        Pattern.compile(
            "su[bp]set(n?eq)?|lessdot|prec|leq?|to|(long)?rightarrow|q?quad|left|right");
  }

  private final Text text;
  private final Readings readings;
  private final Digits digits;

  /** The brackets that are open in the text, with those of objects and constructors. */
  private int unclosed;

  private int deepest;
  private long size;
  private boolean sawObject;

  // The numbers so far in the innermost list, for the step of a range.
  private int count;
  private int firstValue;

  ItemScanner(Text text) {
    this.text = text;
    readings = new Readings(text);
    digits = readings.digits;
  }

  Readings readings() {
    return readings;
  }

  /** Returns how many runs of digits there have been. */
  long size() {
    return size;
  }

  boolean isNested() {
    return deepest > 1;
  }

  boolean sawObject() {
    return sawObject;
  }

  static boolean opens(int c) {
    return c == '[' || OPENERS.indexOf(c) >= 0;
  }

  static boolean isQuote(int c) {
    return c == '\'' || c == '"' || (c >= '\u2018' && c <= '\u201E');
  }

  static boolean isWord(int c) {
    return c == '_' || (Character.isLetter(c) && EMPTY_SETS.indexOf(c) < 0);
  }

  static boolean isConstructor(String word) {
    return Words.CONSTRUCTOR.matcher(word).matches();
  }

  /** Takes one separator, or one backslash with what it escapes, if there is one. */
  static boolean skipSeparator(Text text) {
    int c = text.peek();
    if (c == '\\' && !Character.isLetter(text.peekSecond())) {
      if (!text.skipContinuation()) {
        text.next();
        if ("\\,;![]()".indexOf(text.peek()) >= 0) {
          text.next();
        }
      }
      return true;
    } else if (SEPARATORS.indexOf(c) >= 0 || (c == '-' && text.peekSecond() == '>')) {
      text.next();
      return true;
    }
    return false;
  }

  /** Skips what may stand between the items of a list, and returns what follows. */
  private int skipFiller() {
    while (true) {
      text.skipSpace();
      int c = text.peek();
      if (c == ',') {
        text.next();
      } else if (c == '\''
          || c == '"'
          || c == '['
          || c == ']'
          || Text.isDigit(c)
          || !(FamilyParser.skipComment(text) || skipSeparator(text))) {
        return c;
      }
    }
  }

  /** Reads an item inside so many lists. */
  void item(int depth) {
    int c = text.peek();
    if (isQuote(c)) {
      quoted(depth);
    } else if (Text.isDigit(c)) {
      bare(depth);
    } else if (opens(c)) {
      bracketed(enter(), depth);
    } else if (EMPTY_SETS.indexOf(c) >= 0) {
      text.next();
      readings.take(Event.EMPTY_SET, depth);
    } else if (c == '\\') {
      text.next();
      command(text.letters(), depth);
    } else if (isWord(c)) {
      constructed(text.word(), depth);
    } else if (c == '\u2026' || (c == '.' && text.peekSecond() == '.')) {
      throw text.error(ELLIPSIS);
    } else {
      throw text.unexpected(depth == 0 ? "a family" : "a set, a list or a closing bracket");
    }
  }

  /** Takes an opening bracket, and returns the one that will close it. */
  char enter() {
    if (++unclosed > MAX_WRAPPERS) {
      throw text.error("unclear nesting: this is deeper than the limit");
    }
    return CLOSERS.charAt(OPENERS.indexOf(text.next()));
  }

  private void leave(char closer) {
    if (text.peek() != closer) {
      throw text.unexpected("',' or '" + closer + "'");
    }
    text.next();
    unclosed--;
  }

  /** Reads an outermost list from just after its '{'. */
  void braces() {
    unclosed++;
    bracketed('}', 0);
  }

  /** Reads a list or an object from just after its opening bracket. */
  void bracketed(char closer, int depth) {
    if (closer == '}' && Fields.startsHere(text)) {
      sawObject = true;
      Fields.read(text, closer, key -> item(depth));
      unclosed--;
      return;
    }
    deepest = Math.max(deepest, depth + 1);
    count = 0;
    readings.take(Event.OPEN, depth);
    for (int c = skipFiller(); c != Text.END && !closes(c); c = skipFiller()) {
      item(depth + 1);
    }
    leave(closer);
    readings.take(Event.CLOSE, depth);
  }

  private static boolean closes(int c) {
    return c == ']' || c == ')' || c == '}' || c == '\u27e9';
  }

  private void quoted(int depth) {
    int quote = text.next();
    digits.read(text);
    if (digits.length() == 0 || !isQuote(text.peek())) {
      OscdException fault =
          text.unexpected(digits.length() == 0 ? "0 or 1" : "0, 1 or a closing quote");
      Fields.skipString(text, quote);
      size += Math.min(1, digits.length());
      throw fault;
    }
    text.next();
    digits.quoted = true;
    report(depth);
  }

  private void bare(int depth) {
    digits.read(text);
    digits.quoted = false;
    if (text.peek() == ',' || text.peek() == ']') { // By far the most common case.
      report(depth);
      return;
    }
    if (text.peek() == '.' && text.peekSecond() != '.') {
      // NumPy prints whole numbers as 1. or 1.0, and people number their lines so.
      text.next();
      if (depth == 0 && count == 0 && text.peek() == ' ') {
        return;
      }
      while (text.peek() == '0') {
        text.next();
      }
    }
    if (Text.isDigit(text.peek()) || isWord(text.peek())) {
      throw text.unexpected(
          digits.length() > 1 && digits.bits() != Digits.NONE ? "0 or 1" : "a whole number");
    }
    if (report(depth) && depth > 0 && skipFiller() == '.') {
      range(depth);
    }
  }

  /** Passes the digits on, unless they are the number of a line or the key of a dictionary. */
  private boolean report(int depth) {
    if (text.peek() == ':' && (depth > 0 || count == 0)) {
      text.next();
      return false;
    }
    if (count++ == 0) {
      firstValue = digits.value();
    }
    size++;
    readings.take(Event.DIGITS, depth);
    return true;
  }

  /** Says that a line begins outside any brackets. */
  void startLine() {
    count = 0;
  }

  /** GAP prints [1, 2, 3] as [1 .. 3], and [1, 3, 5] as [1, 3 .. 5]. */
  private void range(int depth) {
    int from = digits.value();
    text.next();
    text.skipContinuation();
    if (text.next() != '.' || text.peek() == '.' || !Text.isDigit(skipFiller())) {
      throw text.error(ELLIPSIS);
    }
    digits.read(text);
    int to = digits.value();
    int step = count == 2 && from != firstValue ? from - firstValue : 1;
    if (from == Digits.NONE || to == Digits.NONE || (to - from) / step > MAX_RANGE) {
      throw text.error("this range is past the limit");
    }
    for (int next = from + step; step > 0 ? next <= to : next >= to; next += step) {
      digits.set(next);
      report(depth);
    }
  }

  private void command(String name, int depth) {
    if (name.equals("emptyset") || name.equals("varnothing")) {
      readings.take(Event.EMPTY_SET, depth);
    } else if (!Words.RELATION.matcher(name).matches()) {
      throw text.error("expected a set but found '\\" + name + "'");
    }
  }

  /** Reads what follows the name in set(), Set([1, 2]), np.int64(1) or array([1], dtype=int). */
  void constructed(String name, int depth) {
    if (text.peek() != '(' || !isConstructor(name)) {
      throw text.error("expected a set but found '" + name + "'");
    }
    enter();
    if (skipFiller() == ')') {
      readings.take(Event.OPEN, depth);
      readings.take(Event.CLOSE, depth);
    } else {
      item(depth);
    }
    if (isWord(skipFiller()) && text.word().equals("dtype")) {
      while (text.peek() != ')' && text.peek() != '\n' && text.peek() != Text.END) {
        text.next();
      }
    }
    leave(')');
  }

  /** After a fault, skips to the end of the outermost item, and says whether it has one. */
  boolean skipRest() {
    while (unclosed > 0 && text.peek() != Text.END) {
      int c = text.next();
      if (isQuote(c)) {
        size += Text.isDigit(text.peek()) ? 1 : 0;
        Fields.skipString(text, c);
      } else if (opens(c)) {
        deepest = Math.max(deepest, ++unclosed);
      } else if (closes(c)) {
        unclosed--;
      } else if (Text.isDigit(c) && !Text.isDigit(text.peek())) {
        size++;
      }
    }
    return unclosed == 0;
  }
}
