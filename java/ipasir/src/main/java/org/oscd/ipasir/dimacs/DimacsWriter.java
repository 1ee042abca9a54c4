package org.oscd.ipasir.dimacs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes DIMACS formulas and incremental CNF. It buffers, so the last call is {@link #flush}. */
public final class DimacsWriter {
  private final OutputStream out;
  private final StringBuilder waiting = new StringBuilder();

  public DimacsWriter(OutputStream out) {
    this.out = out;
  }

  /** Returns the header line of a formula. */
  public static String header(int variables, long clauses) {
    return "p cnf " + variables + " " + clauses + "\n";
  }

  /** Returns a comment line. Control characters become spaces, so that it stays one line. */
  public static String comment(String text) {
    return "c " + text.replaceAll("\\p{Cc}", " ").strip() + "\n";
  }

  /** Writes text as it is, such as a {@link #header} or a {@link #comment}. */
  public void text(String text) throws IOException {
    waiting.append(text);
    flushIfFull();
  }

  /** Writes a literal, or the 0 that ends a clause and its line. */
  public void literal(int literal) throws IOException {
    waiting.append(literal).append(literal == 0 ? '\n' : ' ');
    flushIfFull();
  }

  public void literals(int[] literals, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      literal(literals[i]);
    }
  }

  /** Hands all that was written to the stream. */
  public void flush() throws IOException {
    out.write(waiting.toString().getBytes(UTF_8));
    waiting.setLength(0);
  }

  private void flushIfFull() throws IOException {
    if (waiting.length() >= 1 << 16) {
      flush();
    }
  }
}
