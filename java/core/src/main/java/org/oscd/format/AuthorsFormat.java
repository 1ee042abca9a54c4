package org.oscd.format;

import java.io.IOException;
import java.io.OutputStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;

/** Writes the one-line Python literal of the paper's supplementary files. */
final class AuthorsFormat {
  private AuthorsFormat() {}

  static void write(Family family, OutputStream out) throws IOException {
    int n = family.n();
    byte[] buffer = new byte[1 << 16];
    int used = 0;
    for (int i = 0; i < family.size(); i++) {
      Decomposition member = family.member(i);
      used = put(i == 0 ? "[[" : ", [", buffer, used);
      for (int chain = 0; chain < member.chainCount(); chain++) {
        used = put(chain == 0 ? "[" : ", [", buffer, used);
        for (int k = 0; k < member.size(chain); k++) {
          used = put(k == 0 ? "'" : ", '", buffer, used);
          for (int set = member.set(chain, k), bit = 0; bit < n; bit++) {
            buffer[used++] = (byte) ('0' + ((set >> bit) & 1));
          }
          used = drain(out, buffer, put("'", buffer, used));
        }
        used = drain(out, buffer, put("]", buffer, used));
      }
      used = drain(out, buffer, put("]", buffer, used));
    }
    out.write(buffer, 0, put("]\n", buffer, used));
  }

  private static int put(String piece, byte[] buffer, int used) {
    for (int i = 0; i < piece.length(); i++) {
      buffer[used + i] = (byte) piece.charAt(i);
    }
    return used + piece.length();
  }

  /** Empties the buffer unless it has room for another set with its brackets. */
  private static int drain(OutputStream out, byte[] buffer, int used) throws IOException {
    if (used < buffer.length - 64) {
      return used;
    }
    out.write(buffer, 0, used);
    return 0;
  }
}
