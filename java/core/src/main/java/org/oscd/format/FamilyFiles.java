package org.oscd.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.io.Text;
import org.oscd.machine.Context;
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
    return Text.read(file, text -> FamilyParser.parse(text, remarks));
  }

  /** Reads a stream, which stays open, under a name for messages. */
  public static Contents readContents(InputStream in, String name) {
    return readContents(in, name, remark -> {});
  }

  /** Reads a stream, with remarks as for a file. */
  public static Contents readContents(InputStream in, String name, Consumer<String> remarks) {
    return Text.read(in, name, text -> FamilyParser.parse(text, remarks));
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
   * Writes to a stream, which stays open. The compact format takes chain decompositions only, and
   * is the only one for n past 26.
   */
  public static void write(Contents contents, Format format, OutputStream out) throws IOException {
    write(contents, format, out, Context.allCores().threads());
  }

  /** Writes to a stream with at most so many threads, where the other methods use all cores. */
  public static void write(Contents contents, Format format, OutputStream out, int threads)
      throws IOException {
    if (format == Format.COMPACT) {
      CompactWriter.write(contents.family(), contents.notes(), out, Context.of(threads));
    } else {
      ListWriter.write(contents.family(), format, out);
    }
  }
}
