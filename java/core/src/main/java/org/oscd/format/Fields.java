package org.oscd.format;

import java.util.function.Consumer;
import org.oscd.io.Text;

/** Finds the lists among the fields of a JSON object, a Python dictionary or a GAP record. */
final class Fields {
  private static final int MAX_KEY = 60;

  private Fields() {}

  /** Says, just after a '{', whether a key follows rather than a set or a bitstring. */
  static boolean startsHere(Text text) {
    FamilyParser.skipComments(text);
    return ItemScanner.isQuote(text.peek())
        && !Text.isDigit(text.peekSecond())
        && text.peekSecond() != '\\';
  }

  /**
   * Reads from just after the opening bracket to just after the closing one. At each value that has
   * brackets itself, it passes the key to a reader, which must take that value.
   */
  static void read(Text text, char closer, Consumer<String> reader) {
    String key = "";
    for (FamilyParser.skipComments(text); text.peek() != closer; FamilyParser.skipComments(text)) {
      int c = text.peek();
      if (ItemScanner.opens(c)) {
        reader.accept(key);
      } else if (ItemScanner.isQuote(c)) {
        key = skipString(text, text.next());
      } else if (ItemScanner.isWord(c)) {
        key = text.word();
      } else if (c == Text.END || "])}".indexOf(c) >= 0) {
        throw text.unexpected("'" + closer + "' to end the object");
      } else {
        text.next();
      }
    }
    text.next();
  }

  /** Takes a string from just after its opening quote, and returns its start. */
  static String skipString(Text text, int quote) {
    StringBuilder start = new StringBuilder();
    for (int c = text.next();
        c != quote && c != Text.END && c != '\n' && !(quote > 127 && ItemScanner.isQuote(c));
        c = text.next()) {
      if (c == '\\') {
        text.next();
      } else if (start.length() < MAX_KEY) {
        start.append((char) c);
      }
    }
    return start.toString();
  }
}
