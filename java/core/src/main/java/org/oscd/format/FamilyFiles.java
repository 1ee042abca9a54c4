package org.oscd.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.format.guess.Guesser;
import org.oscd.format.strict.CompactReader;
import org.oscd.format.strict.ListReader;
import org.oscd.io.SecondTry;
import org.oscd.io.Text;
import org.oscd.machine.Context;
import org.oscd.machine.Heap;
import org.oscd.output.FileType;
import org.oscd.output.OutputFiles;

/**
 * Reads families in any form of docs/formats.md, and writes them. Reading checks the form only; the
 * verifier says whether a family is valid. Faults are reported as {@link OscdException}.
 */
public final class FamilyFiles {
  /** A family, with the notes that only the compact format keeps. */
  public record Contents(Family family, List<String> notes) {
    /** Copies the notes. */
    public Contents {
      notes = List.copyOf(notes);
    }
  }

  /** Up to this n a family is written in milliseconds, so no further thread is started for it. */
  private static final int SMALL = 14;

  private FamilyFiles() {}

  /** Reads the family in a file. */
  public static Family read(Path file) {
    return readContents(file).family();
  }

  /** Reads the family in a file, with its notes. */
  public static Contents readContents(Path file) {
    return readContents(file, remark -> {});
  }

  /** Reads a file, and remarks on any text that it skips and any form that it has to infer. */
  public static Contents readContents(Path file, Consumer<String> remarks) {
    return reader(remarks).read(file);
  }

  /** Reads a stream, which stays open, under a name for messages. */
  public static Contents readContents(InputStream in, String name) {
    return readContents(in, name, remark -> {});
  }

  /** Reads a stream, with remarks as for a file. */
  public static Contents readContents(InputStream in, String name, Consumer<String> remarks) {
    return reader(remarks).read(in, name);
  }

  /** The formats that oscd writes have strict readers. Only what those refuse is guessed at. */
  private static SecondTry<Contents> reader(Consumer<String> remarks) {
    return new SecondTry<>(
        FamilyFiles::readStrictly, (text, refusal) -> guess(text, refusal, remarks));
  }

  private static Contents readStrictly(Text text) {
    if (CompactReader.skipComments(text) != CompactReader.MAGIC.charAt(0)) {
      return new Contents(ListReader.read(text), List.of());
    }
    CompactReader reader = new CompactReader(text);
    return new Contents(reader.whole(), reader.notes());
  }

  private static Contents guess(Text text, OscdException refusal, Consumer<String> remarks) {
    Optional<String> whole =
        text.rest(Math.min(1 << 29, Heap.limit() / Guesser.BYTES_PER_CHARACTER));
    if (whole.isEmpty()) {
      throw new OscdException(
          refusal.getMessage()
              + "; only the formats that oscd writes are read from a file that is this large for"
              + " Java's memory");
    }
    Guesser guesser = new Guesser(text.name(), whole.get());
    return guesser
        .compactFile(remarks)
        .map(compact -> readStrictly(Text.of(text.name(), compact)))
        .orElseGet(() -> new Contents(guesser.family(remarks), List.of()));
  }

  /**
   * Writes a family atomically, in the format that the file's name asks for. A name that promises
   * something else, such as .svg, is refused.
   */
  public static void write(Family family, Path file) {
    FileType.FAMILY.requireFits(file);
    write(new Contents(family, List.of()), Format.of(file), file);
  }

  /** Writes a family atomically, and compresses it if the file's name ends in .gz, .xz or .bz2. */
  public static void write(Contents contents, Format format, Path file) {
    OutputFiles.write(file, out -> write(contents, format, out));
  }

  /**
   * Writes to a stream, which stays open. Only the compact format takes n past 26, and it lists a
   * member's chains in an order of its own. A family need not be valid, but one that would be read
   * back as another is refused before anything is written. Every format can hold any family of
   * chain decompositions with at most 64 members.
   */
  public static void write(Contents contents, Format format, OutputStream out) throws IOException {
    write(contents, format, out, Context.allCores().threads());
  }

  /** Writes to a stream with at most so many threads, where the other methods use all cores. */
  public static void write(Contents contents, Format format, OutputStream out, int threads)
      throws IOException {
    Context context = Context.of(threads).withThreads(contents.family().n() > SMALL ? threads : 1);
    Capacity.require(contents, format, context);
    if (format == Format.COMPACT) {
      CompactWriter.write(contents.family(), contents.notes(), out, context);
    } else {
      ListWriter.write(contents.family(), format, out);
    }
  }
}
