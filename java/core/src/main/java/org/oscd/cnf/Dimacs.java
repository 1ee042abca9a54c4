package org.oscd.cnf;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.oscd.io.Text;
import org.oscd.ipasir.dimacs.DimacsReader;
import org.oscd.ipasir.dimacs.DimacsWriter;

/** A {@link Cnf} as a DIMACS file. The syntax is the business of the bridge's reader and writer. */
public final class Dimacs {
  private Dimacs() {}

  /** Writes comments, the header and the clauses. */
  public static void write(Cnf cnf, List<String> comments, OutputStream out) throws IOException {
    DimacsWriter writer = new DimacsWriter(out);
    for (String comment : comments) {
      writer.text(DimacsWriter.comment(comment));
    }
    writer.text(DimacsWriter.header(cnf.variables(), cnf.clauses()));
    for (int i = 0; i < cnf.length(); i++) {
      writer.literal(cnf.at(i));
    }
    writer.flush();
  }

  /** Reads up to the first comment that starts with a prefix, and returns the rest of that. */
  public static Optional<String> findComment(Text text, String prefix) {
    return DimacsReader.findComment(new TextCursor(text), prefix);
  }

  /**
   * Reads the rest of a file whose first clauses must be exactly those of a formula, and adds the
   * file's further clauses to that formula.
   */
  public static void readExtension(Text text, Cnf cnf) {
    DimacsReader reader = new DimacsReader(new TextCursor(text));
    if (reader.variables() != cnf.variables() || reader.clauses() < cnf.clauses()) {
      throw text.error(
          "these sizes are not those of the formula that the comments name, which has "
              + cnf.variables()
              + " variables and "
              + cnf.clauses()
              + " clauses");
    }
    PrimitiveIterator.OfInt expected = IntStream.range(0, cnf.length()).iterator();
    IntArrayList clause = new IntArrayList();
    reader.readClauses(
        literal -> {
          if (expected.hasNext()) {
            if (literal != cnf.at(expected.nextInt())) {
              throw text.error(
                  "this is not the formula that the comments name; give the file as 'oscd cnf'"
                      + " wrote it");
            }
          } else if (literal != 0) {
            clause.add(literal);
          } else {
            cnf.add(clause.toArray());
            clause.clear();
          }
        });
  }
}
