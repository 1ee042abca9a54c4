package org.oscd.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.oscd.OscdException;

/**
 * The characters of an input, whatever its compression and encoding, read one after another. Every
 * line end comes as '\n'. It keeps count of the line and column, so that an error can name them.
 */
public final class Text {
  /** What stands for the character after the last. */
  public static final int END = -1;

  private static final char ESCAPE = '\u001B';
  private static final int MAX_LINE = 4096;
  private static final int MAX_WORD = 64;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[1 << 15];
  private int position;
  private int limit;
  private long line = 1;

  /** Where in the buffer the line starts; negative if that was in an earlier filling. */
  private long lineStart;

  // The start of the last item, where an error is reported.
  private long markedLine = 1;
  private long markedColumn = 1;

  /** Reads a stream, which stays open, under a name for messages. */
  public static <T> T read(InputStream in, String name, Function<Text, T> parser) {
    try {
      return parser.apply(new Text(name, Decoding.open(in)));
    } catch (IOException e) {
      throw new OscdException("read " + name, e);
    }
  }

  /** Reads a file. */
  public static <T> T read(Path file, Function<Text, T> parser) {
    return open(file, in -> read(in, file.toString(), parser));
  }

  /** Opens a file for as long as a function uses it. */
  static <T> T open(Path file, Function<InputStream, T> use) {
    if (Files.isDirectory(file)) {
      throw new OscdException("cannot read " + file + ": it is a folder");
    }
    // The stream of Files seeks, which a named pipe does not allow.
    try (InputStream in =
        Files.isRegularFile(file) || !Files.exists(file)
            ? Files.newInputStream(file)
            : new FileInputStream(file.toFile())) {
      return use.apply(in);
    } catch (IOException e) {
      throw new OscdException("read " + file, e);
    }
  }

  /** Returns the characters of a string, under a name for messages. */
  public static Text of(String name, String content) {
    return new Text(name, new StringReader(content));
  }

  private Text(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
    while (peek() == '\uFEFF') {
      lineStart = ++position;
    }
  }

  public String name() {
    return name;
  }

  private long column() {
    return position - lineStart + 1;
  }

  /** Returns the next character without taking it. */
  public int peek() {
    if (position == limit && !fill()) {
      return END;
    }
    return buffer[position] == '\r' ? '\n' : buffer[position];
  }

  /** Takes the next character. */
  public int next() {
    int c = peek();
    if (c == '\n') {
      if (buffer[position++] == '\r' && peek() == '\n' && buffer[position] == '\n') {
        position++;
      }
      line++;
      lineStart = position;
    } else if (c != END) {
      position++;
    }
    return c;
  }

  /** Fills the buffer, all of which has been taken, and says whether there was more. */
  private boolean fill() {
    lineStart -= position;
    position = 0;
    limit = 0;
    try {
      limit = Math.max(0, reader.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      throw new OscdException(
          "read "
              + name
              + (line + column() == 2 ? "" : " beyond line " + line + ", column " + column()),
          e);
    }
  }

  /** Takes digits into an array while there is room, and returns how many. */
  public int digits(char[] into) {
    int count = 0;
    while (count < into.length && isDigit(peek())) {
      int at = position;
      for (int end = Math.min(limit, at + into.length - count);
          at < end && isDigit(buffer[at]);
          at++) {
        into[count++] = buffer[at];
      }
      position = at;
    }
    return count;
  }

  /**
   * Takes all that is left, unless that is more than so many characters. It refuses binary data.
   */
  public Optional<String> rest(long most) {
    StringBuilder rest = new StringBuilder();
    while (peek() != END) {
      if (peek() == 0) {
        throw unexpected("text");
      } else if (rest.length() >= most) {
        return Optional.empty();
      }
      rest.append((char) next());
    }
    return Optional.of(rest.toString());
  }

  /**
   * Skips white space and colour codes within the line. An error is then reported at what follows.
   */
  public void skipBlanks() {
    for (int c = peek(); isBlank(c); c = peek()) {
      position++;
      if (c == ESCAPE) {
        skipEscapeSequence();
      }
    }
    markedLine = line;
    markedColumn = column();
  }

  /** Skips the rest of a terminal's code. By ECMA-48 it has parameters, and then a final letter. */
  private void skipEscapeSequence() {
    int lastInner = peek() == '[' ? '?' : '/';
    if (peek() == '[') {
      position++;
    }
    while (peek() >= ' ' && peek() <= lastInner) {
      position++;
    }
    if (peek() > lastInner) {
      position++;
    }
  }

  /** Skips white space, across lines. An error is then reported at what follows. */
  public void skipSpace() {
    for (skipBlanks(); peek() == '\n'; skipBlanks()) {
      next();
    }
  }

  /** Says whether {@link #skipBlanks} skips a character. */
  public static boolean isBlank(int c) {
    if (c <= ' ') {
      return c == ' ' || c == '\t' || c == '\f' || c == '\u001A' || c == ESCAPE;
    }
    // Files that were joined have a byte-order mark in the middle.
    return c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
  }

  /** Skips to the end of the line. */
  public void skipLine() {
    while (peek() != '\n' && peek() != END) {
      next();
    }
  }

  /** Takes the rest of the line, of which a few thousand characters are kept. */
  public String restOfLine() {
    StringBuilder rest = new StringBuilder();
    while (peek() != '\n' && peek() != END && rest.length() < MAX_LINE) {
      rest.append((char) next());
    }
    skipLine();
    return rest.toString();
  }

  /** Takes a word, which must be this one. */
  public void expectWord(String wanted) {
    skipSpace();
    if (!Character.isLetter(peek())) {
      throw unexpected("'" + wanted + "'");
    }
    StringBuilder word = new StringBuilder();
    while (word.length() < MAX_WORD && (Character.isLetterOrDigit(peek()) || peek() == '-')) {
      word.append((char) next());
    }
    if (!wanted.contentEquals(word)) {
      throw error("expected '" + wanted + "' but found '" + word + "'");
    }
  }

  public void expectEnd(String after) {
    skipSpace();
    if (peek() != END) {
      throw unexpected("nothing more after " + after);
    }
  }

  /** Takes a decimal number without a sign. */
  public int integer(String what) {
    skipSpace();
    if (!isDigit(peek())) {
      throw unexpected(what);
    }
    long value = 0;
    while (isDigit(peek())) {
      value = 10 * value + next() - '0';
      if (value > Integer.MAX_VALUE) {
        throw error("this number is too large for " + what);
      }
    }
    return (int) value;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the error that the next character is not what it should be. */
  public OscdException unexpected(String wanted) {
    int c = peek();
    markedLine = line;
    markedColumn = column();
    if (c == END) {
      return error("the file is cut short: expected " + wanted);
    }
    String found =
        c == '\n'
            ? "the end of the line"
            : c > ' ' && c < 127
                ? "'" + (char) c + "'"
                : c == '\uFFFD'
                    ? "bytes that are not UTF-8 text"
                    : String.format(Locale.ROOT, "the character U+%04X", c);
    return error("expected " + wanted + " but found " + found);
  }

  /** Returns an error at the start of the last item. */
  public OscdException error(String cause) {
    return new OscdException(
        name + ", line " + markedLine + ", column " + markedColumn + ": " + cause);
  }
}
