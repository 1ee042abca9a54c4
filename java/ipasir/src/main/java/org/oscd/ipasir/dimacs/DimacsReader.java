package org.oscd.ipasir.dimacs;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Reads a DIMACS formula, and holds it to what its header promises: a file that was cut off would
 * otherwise pass for an easier formula. {@link TraceReader} builds on it for incremental CNF.
 */
public final class DimacsReader {
  /** Related formats, by the word after 'p' in their header. */
  private static final Map<String, String> OTHER_HEADERS =
      Map.of(
          "wcnf", "a weighted MaxSAT problem (wcnf)",
          "gcnf", "a formula with groups of clauses (gcnf)",
          "knf", "a formula with cardinality constraints (knf)",
          "cnf+", "a formula with cardinality constraints (cnf+)",
          "edge", "a graph (edge)");

  /** Related formats with no header of their own, by a word that only their lines start with. */
  private static final Map<String, String> OTHER_LINES =
      Map.of(
          "h", "a weighted MaxSAT problem (wcnf)",
          "e", "a quantified formula (QDIMACS)",
          "a", "a quantified formula (QDIMACS), or incremental CNF without 'p inccnf'",
          "x", "a formula with XOR clauses",
          "*", "a pseudo-Boolean problem (OPB)",
          "aag", "a circuit (AIGER)",
          "aig", "a circuit (AIGER)");

  private final Cursor in;
  private final String format;
  private int variables = Integer.MAX_VALUE;
  private int clauses;

  /** Reads a file's first comments and its header. */
  public DimacsReader(Cursor in) {
    this.in = in;
    skipComments();
    String first = in.word("");
    if (!first.equals("p")) {
      throw unexpected("a header such as 'p cnf 3 2'", first);
    }
    in.skipSpace();
    format = in.word("");
    switch (format) {
      case "cnf" -> {
        variables = count("the number of variables");
        clauses = count("the number of clauses");
      }
      case "inccnf", "icnf" -> in.restOfLine();
      default ->
          throw otherFormat(OTHER_HEADERS.getOrDefault(format, "of the format '" + format + "'"));
    }
  }

  /** Reads up to the first comment that starts with a prefix, and returns the rest of that. */
  public static Optional<String> findComment(Cursor in, String prefix) {
    for (in.skipSpace(); in.peek() == 'c'; in.skipSpace()) {
      in.next();
      String comment = in.restOfLine();
      if (comment.startsWith(prefix)) {
        return Optional.of(comment.substring(prefix.length()));
      }
    }
    return Optional.empty();
  }

  /** Returns the header's name for the format: cnf, inccnf or icnf. */
  String format() {
    return format;
  }

  /** Returns the highest variable that the header allows. */
  public int variables() {
    return variables;
  }

  /** Returns the number of clauses that the header promises, or 0 for incremental CNF. */
  public int clauses() {
    return clauses;
  }

  /**
   * Reads the rest of a plain formula, and passes on each literal and each 0 that ends a clause.
   */
  public void readClauses(IntConsumer literals) {
    for (int read = 0; read < clauses; read++) {
      skipComments();
      if (atEnd()) {
        throw in.error(
            "the file is cut short: its header promises "
                + clauses
                + " clauses, and it has "
                + read);
      }
      readThroughZero(literals);
    }
    skipComments();
    if (!atEnd()) {
      literal(); // If what follows is no clause at all, that is the better message.
      throw in.error("there are more than the " + clauses + " clauses that the header promises");
    }
  }

  /** Passes on the literals of one clause or one list of assumptions, and the 0 after them. */
  void readThroughZero(IntConsumer literals) {
    int literal;
    do {
      literal = literal();
      literals.accept(literal);
    } while (literal != 0);
  }

  /** The formulas of the SATLIB collection end with a line '%', after which stands a stray 0. */
  boolean atEnd() {
    return in.peek() == Cursor.END || in.peek() == '%';
  }

  private int literal() {
    skipComments();
    int literal = integer("a literal");
    if (Math.abs(literal) > variables) {
      throw in.error(
          "the literal " + literal + " is beyond the " + variables + " variables of the formula");
    }
    return literal;
  }

  private int count(String what) {
    in.skipSpace();
    if (in.peek() == '-') {
      throw unexpected(what, in.word(""));
    }
    return integer(what);
  }

  int integer(String what) {
    in.skipSpace();
    boolean negative = in.peek() == '-';
    if (negative) {
      in.next();
    }
    if (!isDigit(in.peek())) {
      throw unexpected(what, (negative ? "-" : "") + in.word(""));
    }
    long value = 0;
    while (isDigit(in.peek())) {
      value = 10 * value + in.next() - '0';
      if (value > Integer.MAX_VALUE) {
        throw in.error("this number is too large for " + what);
      }
    }
    return (int) (negative ? -value : value);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private void skipComments() {
    for (in.skipSpace(); in.peek() == 'c'; in.skipSpace()) {
      in.restOfLine();
    }
  }

  private RuntimeException unexpected(String wanted, String found) {
    // An XOR clause is usually written without a space, as x1 -2 0.
    String other = OTHER_LINES.get(found.replaceFirst("^x-?\\d+$", "x"));
    if (other != null) {
      return otherFormat(other);
    }
    return in.error(
        found.isEmpty()
            ? "the file is cut short: expected " + wanted
            : "expected " + wanted + " but found '" + found.replaceAll("\\p{Cc}", "?") + "'");
  }

  private RuntimeException otherFormat(String name) {
    return in.error("this is " + name + "; only plain and incremental CNF can be read");
  }
}
