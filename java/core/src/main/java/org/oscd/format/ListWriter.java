package org.oscd.format;

import java.io.IOException;
import java.io.OutputStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;

/** Writes the formats that list every set: all but the compact one. */
final class ListWriter {
  /** More than a set takes, with the punctuation around it. */
  private static final int ROOM = 256;

  private record Punctuation(
      String open, String close, String quote, String sets, String chains, String members) {}

  private final OutputStream out;
  private final int n;
  private final boolean elements;
  private final Punctuation marks;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  private ListWriter(int n, Format format, OutputStream out) {
    this.out = out;
    this.n = n;
    elements = format == Format.SETS;
    marks =
        switch (format) {
          case AUTHORS -> new Punctuation("[", "]", "'", ", ", ", ", ", ");
          case JSON, SETS -> new Punctuation("[", "]", "\"", ", ", ",\n  ", ",\n ");
          case LINES -> new Punctuation("", "", "", " ", "\n", "\n\n");
          case COMPACT -> throw new IllegalArgumentException("the compact format is no list");
        };
  }

  static void write(Family family, Format format, OutputStream out) throws IOException {
    new ListWriter(family.n(), format, out).family(family);
  }

  private void family(Family family) throws IOException {
    put(marks.open);
    for (int i = 0; i < family.size(); i++) {
      put(i == 0 ? "" : marks.members);
      member(family.member(i));
    }
    put(marks.close);
    put("\n");
    out.write(buffer, 0, used);
  }

  private void member(Decomposition member) throws IOException {
    put(marks.open);
    for (int chain = 0, chains = member.chainCount(); chain < chains; chain++) {
      put(chain == 0 ? "" : marks.chains);
      put(marks.open);
      int[] sets = member.chain(chain);
      for (int k = 0; k < sets.length; k++) {
        put(k == 0 ? "" : marks.sets);
        if (elements) {
          elements(sets[k]);
        } else {
          bitstring(sets[k]);
        }
        makeRoom();
      }
      put(marks.close);
      makeRoom();
    }
    put(marks.close);
    makeRoom();
  }

  private void bitstring(int set) {
    put(marks.quote);
    for (int bit = 0; bit < n; bit++) {
      buffer[used + bit] = (byte) ('0' + ((set >> bit) & 1));
    }
    used += n;
    put(marks.quote);
  }

  private void elements(int set) {
    put("[");
    for (int rest = set; rest != 0; rest &= rest - 1) {
      put(rest == set ? "" : ", ");
      int element = Integer.numberOfTrailingZeros(rest) + 1;
      if (element >= 10) {
        buffer[used++] = (byte) ('0' + element / 10);
      }
      buffer[used++] = (byte) ('0' + element % 10);
    }
    put("]");
  }

  private void put(String piece) {
    for (int i = 0; i < piece.length(); i++) {
      buffer[used + i] = (byte) piece.charAt(i);
    }
    used += piece.length();
  }

  private void makeRoom() throws IOException {
    if (used > buffer.length - ROOM) {
      out.write(buffer, 0, used);
      used = 0;
    }
  }
}
