package org.oscd.cnf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.oscd.io.Text;

/** The DIMACS format for formulas. */
public final class Dimacs {
  private Dimacs() {}

  public static void write(Cnf cnf, List<String> comments, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    comments.forEach(comment -> text.append("c ").append(comment).append('\n'));
    text.append("p cnf ").append(cnf.variables()).append(' ').append(cnf.clauses()).append('\n');
    for (int i = 0; i < cnf.length(); i++) {
      text.append(cnf.at(i)).append(cnf.at(i) == 0 ? '\n' : ' ');
      if (text.length() >= 1 << 16) {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
      }
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  /** Reads up to the first comment that starts with a prefix, and returns the rest of that. */
  public static Optional<String> findComment(Text text, String prefix) {
    for (text.skipSpace(); text.peek() == 'c'; text.skipSpace()) {
      String comment = text.restOfLine().substring(1).strip();
      if (comment.startsWith(prefix)) {
        return Optional.of(comment.substring(prefix.length()));
      }
    }
    return Optional.empty();
  }

  /**
   * Reads the rest of a file that must begin with the clauses of a formula, and adds any further
   * clauses to that formula.
   */
  public static void readExtension(Text text, Cnf cnf) {
    skipComments(text);
    text.expectWord("p");
    text.expectWord("cnf");
    int variables = text.integer("the number of variables");
    int clauses = text.integer("the number of clauses");
    if (variables != cnf.variables() || clauses < cnf.clauses()) {
      throw text.error(
          "these sizes are not those of the formula that the comments name, which has "
              + cnf.variables()
              + " variables and "
              + cnf.clauses()
              + " clauses");
    }
    for (int i = 0; i < cnf.length(); i++) {
      if (literal(text, variables) != cnf.at(i)) {
        throw text.error(
            "this is not the formula that the comments name; give the file as 'oscd cnf' wrote it");
      }
    }
    IntArrayList clause = new IntArrayList();
    while (cnf.clauses() < clauses) {
      int literal = literal(text, variables);
      if (literal != 0) {
        clause.add(literal);
      } else {
        cnf.add(clause.toArray());
        clause.clear();
      }
    }
    skipComments(text);
    text.expectEnd("the " + clauses + " clauses that the header announces");
  }

  static int literal(Text text, int variables) {
    skipComments(text);
    int literal = text.integer("a literal");
    if (Math.abs(literal) > variables) {
      throw text.error(
          "the literal " + literal + " is beyond the " + variables + " variables of the formula");
    }
    return literal;
  }

  static void skipComments(Text text) {
    for (text.skipSpace(); text.peek() == 'c'; text.skipSpace()) {
      text.skipLine();
    }
  }
}
