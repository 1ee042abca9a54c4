package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Literals as DIMACS text. */
final class DimacsText {
  private DimacsText() {}

  /** Writes literals, with a new line after each 0. */
  static void write(int[] literals, int offset, int length, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = offset; i < offset + length; i++) {
      text.append(literals[i]).append(literals[i] == 0 ? '\n' : ' ');
      if (text.length() >= 1 << 16 || i == offset + length - 1) {
        out.write(text.toString().getBytes(UTF_8));
        text.setLength(0);
      }
    }
  }
}
