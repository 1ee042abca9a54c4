package org.oscd.format;

import java.util.List;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.io.Text;

/** Tells the formats apart by how they start, and reads the one with a chain on each line. */
final class FamilyParser {
  private FamilyParser() {}

  static FamilyFiles.Contents parse(Text text) {
    skipComments(text);
    if (Character.isLetter(text.peek()) || text.peek() == '_') {
      String name = text.word();
      if (name.equals(CompactFormat.MAGIC)) {
        return CompactFormat.readWhole(text);
      }
      skipAssignment(text, name);
    }
    FamilyCollector collector = new FamilyCollector(text);
    return new FamilyFiles.Contents(
        BracketParser.opens(text.peek())
            ? new BracketParser(text, collector).read()
            : readLines(text, collector),
        List.of());
  }

  /** Skips what follows the name in Python's "F = " and GAP's "F := " or "return". */
  private static void skipAssignment(Text text, String name) {
    if (!name.equals("return")) {
      OscdException notAFamily =
          text.error(
              "expected a family, but found the word '" + name + "'; start a comment with #");
      text.skipBlanks();
      if (text.peek() == ':') {
        text.next();
      }
      if (text.next() != '=') {
        throw notAFamily;
      }
    }
    skipComments(text);
  }

  /** Skips white space, the comments of Python, GAP, C++ and TeX, and line continuations. */
  static void skipComments(Text text) {
    for (text.skipSpace(); startsComment(text.peek()) || text.peek() == '\\'; text.skipSpace()) {
      if (text.peek() == '\\') {
        text.next();
      } else {
        skipComment(text);
      }
    }
  }

  private static boolean startsComment(int c) {
    return c == '#' || c == '%' || c == '/';
  }

  private static void skipComment(Text text) {
    if (text.next() == '/' && text.peek() != '/') {
      throw text.unexpected("a second '/' for a comment");
    }
    text.skipLine();
  }

  private static Family readLines(Text text, FamilyCollector collector) {
    while (text.peek() != Text.END) {
      boolean comment = readLine(text, collector);
      if (collector.hasOpenChain()) {
        collector.endChain();
      } else if (!comment && collector.hasOpenMember()) {
        collector.endMember();
      }
      text.next();
    }
    if (collector.hasOpenMember()) {
      collector.endMember();
    }
    return collector.family();
  }

  /** Reads the sets of a line, and says whether it had a comment. */
  private static boolean readLine(Text text, FamilyCollector collector) {
    for (text.skipBlanks(); text.peek() != '\n' && text.peek() != Text.END; text.skipBlanks()) {
      int c = text.peek();
      if (startsComment(c)) {
        skipComment(text);
        return true;
      } else if (c == ',' || c == ';' || c == '<' || BracketParser.isQuote(c)) {
        text.next();
      } else {
        collector.readBitstring();
      }
    }
    return false;
  }
}
