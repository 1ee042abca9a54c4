package org.oscd.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.format.strict.CompactReader;
import org.oscd.machine.Context;
import org.oscd.necklace.RollUp;

/** Writes the compact format, in the earliest version that can hold the family. */
final class CompactWriter {
  /** Ten digits, two characters for each element, and the line's end. */
  private static final int LONGEST_LINE = 11 + 2 * Cube.MAX_ROLLED_UP_DIMENSION;

  private byte[] bytes = new byte[1 << 12];
  private int size;

  private CompactWriter() {}

  static void write(Family family, List<String> notes, OutputStream out, Context context)
      throws IOException {
    Family rolled = RollUp.of(family);
    StringBuilder header =
        new StringBuilder(
            CompactReader.MAGIC
                + " "
                + (family.n() > CompactReader.LETTERS ? 2 : 1)
                + "\ndimension "
                + family.n()
                + "\nmembers "
                + family.size()
                + "\nrotate "
                + rolled.member(0).rotation()
                + "\n");
    for (String note : notes) {
      header.append("note ").append(note.replaceAll("\\p{Cntrl}", " ")).append('\n');
    }
    out.write(header.toString().getBytes(UTF_8));
    // Each thread spells out one member at a time, and they are written in order. That takes about
    // four times the memory of the verifier's table for a member, which limits the threads.
    int threads = Math.min(context.threads(), Math.max(2, family.size() / 4));
    List<CompactWriter> writers = new ArrayList<>();
    while (writers.size() < threads) {
      writers.add(new CompactWriter());
    }
    for (int done = 0; done < family.size(); done += writers.size()) {
      int first = done;
      int count = Math.min(writers.size(), family.size() - done);
      context.each(count, k -> writers.get(k).member(first + k, rolled.member(first + k)));
      for (CompactWriter writer : writers.subList(0, count)) {
        out.write(writer.bytes, 0, writer.size);
      }
    }
    out.write("end\n".getBytes(UTF_8));
  }

  private void member(int i, Decomposition member) {
    size = 0;
    field("member", i + 1);
    section("orbits", member.orbits());
    section("singles", member.singles());
  }

  private void field(String name, int value) {
    makeRoom();
    byte[] line = (name + " " + value + "\n").getBytes(UTF_8);
    System.arraycopy(line, 0, bytes, size, line.length);
    size += line.length;
  }

  private void section(String name, Decomposition chains) {
    field(name, chains.chainCount());
    // A line gives its bottom as the gap from the one before, so the chains are sorted by that.
    long[] byBottom = new long[chains.chainCount()];
    for (int chain = 0; chain < byBottom.length; chain++) {
      byBottom[chain] = (long) chains.bottom(chain) << Integer.SIZE | chain;
    }
    Arrays.sort(byBottom);
    int previous = 0;
    for (long key : byBottom) {
      line(chains.chain((int) key), previous);
      previous = (int) (key >>> Integer.SIZE);
    }
  }

  private void line(int[] chain, int previousBottom) {
    makeRoom();
    int set = chain[0];
    number(set - previousBottom);
    for (int k = 1; k < chain.length; k++) {
      int next = chain[k];
      for (int added = next ^ set; added != 0; added &= added - 1) {
        int element = Integer.numberOfTrailingZeros(added);
        if (element >= CompactReader.LETTERS) {
          bytes[size++] = CompactReader.BEYOND;
          element -= CompactReader.LETTERS;
        }
        bytes[size++] = (byte) ((Integer.bitCount(added) > 1 ? 'A' : 'a') + element);
      }
      set = next;
    }
    bytes[size++] = '\n';
  }

  private void number(int value) {
    int end = size + 1;
    for (int rest = value; rest >= 10; rest /= 10) {
      end++;
    }
    for (int at = end - 1, rest = value; at >= size; at--, rest /= 10) {
      bytes[at] = (byte) ('0' + rest % 10);
    }
    size = end;
  }

  private void makeRoom() {
    if (size + LONGEST_LINE > bytes.length) {
      bytes = Arrays.copyOf(bytes, size + size / 2 + LONGEST_LINE);
    }
  }
}
