package org.oscd.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.format.Readings.Event;
import org.oscd.io.Text;

/** Reads the outermost layer of a file: lines of items, among comments, labels and prose. */
final class FamilyParser {
  /** What separates items outside brackets, in tables, TeX, Markdown and lists with bullets. */
  private static final String SEPARATORS = ";|&$*\u2022\u2013\u2014";

  /** Names under which a header gives a number that might pass for a bitstring. */
  private static final Set<String> HEADERS =
      Set.of("n", "s", "k", "dim", "dimension", "members", "size", "seed", "version", "date");

  private final Text text;
  private final ItemScanner scanner;
  private @Nullable Wrapper wrapper;
  private boolean compact;

  /** The complaint about the first line of prose, in case it turns out to have mattered. */
  private @Nullable OscdException prose;

  private long firstProseLine;
  private long proseLines;
  private boolean lineHasItems;

  private FamilyParser(Text text) {
    this.text = text;
    scanner = new ItemScanner(text);
  }

  /** Reads a family in any form, and remarks on what it had to guess or to skip. */
  static FamilyFiles.Contents parse(Text text, Consumer<String> remarks) {
    FamilyParser parser = new FamilyParser(text);
    while (text.peek() != Text.END) {
      parser.line();
      if (parser.compact) {
        return CompactFormat.readWhole(text);
      }
      text.next();
    }
    Choice choice = parser.choice();
    if (parser.proseLines > 0) {
      remarks.accept(
          text.name()
              + ": skipped "
              + (parser.proseLines == 1
                  ? "the text in line "
                  : parser.proseLines + " lines of text, from line ")
              + parser.firstProseLine);
    }
    if (choice.inferred()) {
      remarks.accept(text.name() + ": read as " + choice);
    }
    return new FamilyFiles.Contents(choice.family(), List.of());
  }

  private Choice choice() {
    if (wrapper != null) {
      if (scanner.size() > 0) {
        throw text.error("this is ambiguous: there are sets both inside and outside an object");
      }
      return wrapper.choice();
    } else if (prose != null && scanner.size() == 0) {
      throw prose;
    }
    Choice choice = choose(text, scanner);
    // A line that was skipped may have held sets, and a verdict on the rest would be false.
    if (prose != null && choice.reading().top != Reading.FAMILY && !choice.isWhole()) {
      throw prose;
    }
    return choice;
  }

  static Choice choose(Text text, ItemScanner scanner) {
    Choice choice = scanner.readings().choose();
    if (scanner.sawObject() && !choice.isWhole()) {
      throw text.error(
          "the lists in these objects do not make up whole cubes; give the family as nested lists"
              + " alone");
    }
    return choice;
  }

  private void line() {
    boolean comment = false;
    lineHasItems = false;
    scanner.startLine();
    for (text.skipBlanks(); !compact && !atEndOfLine(); text.skipBlanks()) {
      int c = text.peek();
      if (Text.isDigit(c)) {
        item();
      } else if (c == '`' || c == '~') {
        skipFence();
      } else if (skipComment(text)) {
        comment = true;
      } else if (SEPARATORS.indexOf(c) >= 0
          || ItemScanner.isQuote(c)
          || ((c == '-' || c == '=') && !Text.isDigit(text.peekSecond()))) {
        text.next();
      } else if (ItemScanner.isWord(c) && !lineHasItems) {
        word();
      } else if (c == '{') {
        braces();
      } else if (!ItemScanner.skipSeparator(text)) {
        item();
      }
    }
    if (lineHasItems || !comment) {
      scanner.readings().take(lineHasItems ? Event.END_OF_LINE : Event.BLANK_LINE, 0);
    }
  }

  private boolean atEndOfLine() {
    return text.peek() == '\n' || text.peek() == Text.END;
  }

  private void item() {
    scanner.item(0);
    lineHasItems = true;
  }

  /** Skips Markdown's marks for code, with the name of the language. */
  private void skipFence() {
    int marks = 0;
    for (; text.peek() == '`' || text.peek() == '~'; marks++) {
      text.next();
    }
    if (marks >= 3 && ItemScanner.isWord(text.peek())) {
      text.word();
    }
  }

  private void braces() {
    text.next();
    if (Fields.startsHere(text)) {
      object('}');
    } else {
      scanner.braces();
      lineHasItems = true;
    }
  }

  private void object(char closer) {
    if (wrapper == null) {
      wrapper = new Wrapper(text);
    }
    wrapper.read(closer, 0);
  }

  private void word() {
    String word = text.word();
    if (word.equals(CompactFormat.MAGIC) && scanner.size() == 0) {
      compact = true;
    } else if (text.peek() == '(' && (word.equals("rec") || word.equals("dict"))) {
      text.next();
      object(')');
    } else if (text.peek() == '(' && ItemScanner.isConstructor(word)) {
      scanner.constructed(word, 0);
      lineHasItems = true;
    } else if (!word.equals("return")) {
      OscdException complaint =
          text.error(
              "expected a family, but found the word '" + word + "'; start a comment with #");
      if (!skipLabel(word)) {
        skipProse(complaint);
      }
    }
  }

  /** Skips the rest of "F =", "F :=", "Out[3]:" or "chain 2:", and says whether sets may follow. */
  private boolean skipLabel(String word) {
    boolean numbered = Text.isDigit(word.charAt(word.length() - 1));
    for (text.skipBlanks();
        Text.isDigit(text.peek())
            || (text.peek() == '[' && Text.isDigit(text.peekSecond()))
            || text.peek() == ']';
        text.skipBlanks()) {
      text.next();
      numbered = true;
    }
    int sign = 0;
    while (text.peek() == ':' || text.peek() == '=') {
      sign = text.next();
    }
    text.skipBlanks();
    if (sign == 0 || atEndOfLine()) {
      return sign == '=';
    }
    return numbered
        || !Text.isDigit(text.peek())
        || (text.peek() <= '1' && !HEADERS.contains(word.toLowerCase(Locale.ROOT)));
  }

  private void skipProse(OscdException complaint) {
    if (proseLines++ == 0) {
      prose = complaint;
      firstProseLine = text.line();
    }
    while (!atEndOfLine()) {
      if (ItemScanner.opens(text.next()) && ItemScanner.opens(text.peek())) {
        throw complaint; // A whole decomposition could be lost in this line.
      }
    }
  }

  /** Skips white space, comments and Markdown's fences. */
  static void skipComments(Text text) {
    for (text.skipSpace(); !Text.isDigit(text.peek()); text.skipSpace()) {
      if (text.peek() == '`') {
        text.skipLine();
      } else if (!skipComment(text) && !text.skipContinuation()) {
        return;
      }
    }
  }

  /** Skips a comment of Python, GAP, TeX, C or Mathematica, if one starts here. */
  static boolean skipComment(Text text) {
    int c = text.peek();
    if (c == '#' || c == '%' || (c == '/' && text.peekSecond() == '/')) {
      text.skipLine();
      return true;
    } else if ((c != '/' && c != '(') || text.peekSecond() != '*') {
      return false;
    }
    char closer = c == '/' ? '/' : ')';
    text.next();
    text.next();
    while (text.next() != '*' || text.peek() != closer) {
      if (text.peek() == Text.END) {
        throw text.unexpected("the end of the comment");
      }
    }
    text.next();
    return true;
  }
}
