package org.oscd.format.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.oscd.OscdException;
import org.oscd.format.guess.Item.Field;
import org.oscd.format.guess.Item.Group;
import org.oscd.format.guess.Item.Word;

/**
 * The items of a text, without its comments, labels and prose. They are grouped into lines, and the
 * lines into paragraphs, which blank lines and prose end. A line end within brackets ends nothing.
 */
final class Outline {
  private static final String OPENERS = "[({\u27e8";
  private static final String CLOSERS = "])}\u27e9";
  private static final Pattern NESTED = Pattern.compile("[\\[({\u27e8]{2}");

  /** Far more brackets than any file needs, and far fewer than would overflow the stack. */
  private static final int MAX_DEPTH = 32;

  /** No set or chain has this many items. */
  private static final int MAX_RANGE = 64;

  /** The paragraphs, each a group of lines, each a group of items. */
  final Group paragraphs;

  /** The first word of each line that was skipped as prose. */
  final List<Word> prose = new ArrayList<>();

  private final Source source;

  Outline(Source source) {
    this.source = source;
    List<Group> all = new ArrayList<>();
    while (!source.atEnd()) {
      List<Group> lines = new ArrayList<>();
      while (line(lines)) {}
      if (!lines.isEmpty()) {
        all.add(new Group(lines.get(0).at(), lines));
      }
    }
    paragraphs = new Group(0, all);
  }

  /** Reads a line into a paragraph, and says whether that goes on. */
  private boolean line(List<Group> paragraph) {
    List<Item> items = new ArrayList<>();
    boolean goesOn = false;
    while (!source.atEnd() && !source.takeLineEnd()) {
      if (takeComment()) {
        goesOn = true;
      } else if (source.take(Token.TEX_ROW_END)) {
        goesOn = true;
        endLine(items, paragraph);
      } else if (!takeSeparator() && !source.take(Token.FENCE) && !source.take(Token.DECORATION)) {
        boolean afterSets = !items.isEmpty() && !items.get(items.size() - 1).isObject();
        if (afterSets || !takeLabelOrProse()) {
          items.add(item(0));
          goesOn = true;
        }
      }
    }
    endLine(items, paragraph);
    return goesOn;
  }

  private static void endLine(List<Item> items, List<Group> paragraph) {
    if (!items.isEmpty()) {
      paragraph.add(new Group(items.get(0).at(), items));
      items.clear();
    }
  }

  private boolean takeComment() {
    if (source.take(Token.COMMENT) || source.take(Token.TEX_LAYOUT)) {
      return true;
    } else if (source.has(Token.UNENDED_COMMENT)) {
      throw source.error(source.position(), "the file is cut short: this comment has no end");
    }
    return false;
  }

  private boolean takeSeparator() {
    return source.take(Token.BLANK) || source.take(Token.SEPARATOR);
  }

  private boolean takeLabelOrProse() {
    int at = source.position();
    if (source.has(Token.CALL) || source.has(Token.RECORD)) {
      return false;
    } else if (!source.has(Token.HEADING) && source.take(Token.LABEL)) {
      return true;
    } else if (!source.take(Token.PROSE)) {
      return false;
    }
    prose.add(new Word(at, source.last(Token.PROSE).group(1), false));
    if (NESTED.matcher(source.last(Token.PROSE).group()).find()) {
      throw notAFamily(prose.get(prose.size() - 1)); // A whole member could be lost in this line.
    }
    return true;
  }

  /** Returns the error that a line of prose may have held sets. */
  OscdException notAFamily(Word word) {
    return source.error(
        word.at(), "expected a family, but found the word " + word + "; start a comment with #");
  }

  /** Reads an item inside so many brackets. */
  private Item item(int depth) {
    int at = source.position();
    if (source.take(Token.NUMBER)) {
      // A long file has the same few elements again and again, which share their strings.
      String digits = source.last(Token.NUMBER).group(1);
      return new Word(at, digits.length() <= 2 ? digits.intern() : digits, false);
    } else if (source.take(Token.QUOTED)) {
      return new Word(at, source.text.substring(at + 1, source.position() - 1), true);
    } else if (source.take(Token.OPEN)) {
      return group(at, inside(CLOSERS.charAt(OPENERS.indexOf(source.text.charAt(at))), depth));
    } else if (source.take(Token.EMPTY_SET)) {
      return new Group(at, List.of());
    } else if (source.take(Token.RECORD)) {
      return group(at, inside(')', depth));
    } else if (source.take(Token.CALL)) {
      List<Item> arguments = inside(')', depth);
      arguments.removeIf(Field.class::isInstance); // Such as NumPy's dtype=int.
      return arguments.size() == 1 ? arguments.get(0) : group(at, arguments);
    }
    source.take(Token.OTHER);
    return new Word(at, source.text.substring(at, source.position()), false);
  }

  /** Reads the items up to a closing bracket, and takes that. */
  private List<Item> inside(char closer, int depth) {
    if (depth == MAX_DEPTH) {
      throw source.error(source.position() - 1, "unclear nesting: this is deeper than the limit");
    }
    List<Item> items = new ArrayList<>();
    for (skipFiller(closer); !source.take(Token.CLOSE); skipFiller(closer)) {
      Item item = item(depth + 1);
      if (item instanceof Word key && source.take(Token.KEY_SIGN)) {
        // Keys that only number the values are dropped, so that {0: a, 1: b} is the list [a, b].
        boolean numbered = key.isDigits() && source.last(Token.KEY_SIGN).group().endsWith(":");
        skipFiller(closer);
        item = numbered ? item(depth + 1) : new Field(key.at(), key.text(), item(depth + 1));
      }
      items.add(item);
      if (source.take(Token.RANGE)) {
        range(items);
      }
    }
    char found = source.text.charAt(source.position() - 1);
    if (found != closer) {
      throw source.error(
          source.position() - 1, "expected ',' or '" + closer + "' but found '" + found + "'");
    }
    return items;
  }

  private void skipFiller(char closer) {
    while (takeSeparator() || source.takeLineEnd() || takeComment()) {}
    if (source.atEnd()) {
      throw source.error(source.position(), "the file is cut short: expected '" + closer + "'");
    }
  }

  /** Makes a group. In a list, an object such as {"name": "A", "chains": [...]} gives its lists. */
  private static Group group(int at, List<Item> items) {
    Group group = new Group(at, items);
    if (group.isObject()) {
      return group;
    }
    List<Item> plain = new ArrayList<>();
    boolean hadObjects = false;
    for (Item item : items) {
      if (item.isObject()) {
        item.lists("").forEach(field -> plain.add(field.value()));
      } else {
        plain.add(item);
      }
      hadObjects |= item.isObject() || (item instanceof Group inner && inner.hadObjects());
    }
    return hadObjects ? new Group(at, plain, true) : group;
  }

  /** Spells out a range: GAP prints [1, 2, 3] as [1 .. 3], and [1, 3, 5] as [1, 3 .. 5]. */
  private void range(List<Item> items) {
    int at = source.last(Token.RANGE).start();
    int first = items.get(0) instanceof Word word ? word.number() : -1;
    int from = items.get(items.size() - 1) instanceof Word word ? word.number() : -1;
    int to = Integer.parseInt(source.last(Token.RANGE).group(1));
    int step = items.size() == 2 && from != first ? from - first : 1;
    if (from < 0 || (to - from) / step > MAX_RANGE) {
      throw source.error(at, "this range starts at no number, or is past the limit");
    }
    for (int k = 1; k <= (to - from) / step; k++) {
      items.add(new Word(at, Integer.toString(from + k * step), false));
    }
  }
}
