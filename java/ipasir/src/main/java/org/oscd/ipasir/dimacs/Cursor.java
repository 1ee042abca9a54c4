package org.oscd.ipasir.dimacs;

/**
 * A place in a text, from which the readers of this package take characters. Its maker deals with
 * compression and encodings, gives every line end as '\n', and chooses the type of the errors.
 */
public interface Cursor {
  /** What stands for the character after the last. */
  int END = -1;

  /** Returns the next character without taking it. */
  int peek();

  /** Takes the next character. */
  int next();

  /** Says whether a character is white space other than a line end. */
  boolean isBlank(int c);

  /** Skips white space within the line. An error is then reported at what follows. */
  void skipBlanks();

  /** Returns an error, for the caller to throw, that names the place of the last item. */
  RuntimeException error(String cause);

  default boolean atLineEnd() {
    return peek() == '\n' || peek() == END;
  }

  /** Skips white space, across lines. */
  default void skipSpace() {
    for (skipBlanks(); peek() == '\n'; skipBlanks()) {
      next();
    }
  }

  /** Takes the rest of the line but for its end, and returns at most 4,096 characters of it. */
  default String restOfLine() {
    StringBuilder rest = new StringBuilder();
    for (; !atLineEnd(); next()) {
      if (rest.length() < 4096) {
        rest.append((char) peek());
      }
    }
    return rest.toString().strip();
  }

  /**
   * Takes the next word of the line, which is empty at its end. A word ends before white space or
   * any of the given characters, and at most 64 characters of it are returned.
   */
  default String word(String endings) {
    skipBlanks();
    StringBuilder word = new StringBuilder();
    for (; !atLineEnd() && !isBlank(peek()) && endings.indexOf(peek()) < 0; next()) {
      if (word.length() < 64) {
        word.append((char) peek());
      }
    }
    return word.toString();
  }
}
