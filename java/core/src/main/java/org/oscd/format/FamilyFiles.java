package org.oscd.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.oscd.Internal;
import org.oscd.cube.Family;
import org.oscd.io.AtomicFile;
import org.oscd.io.Text;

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
    return Text.read(file, FamilyParser::parse);
  }

  /** Reads a stream, which stays open, under a name for messages. */
  public static Contents readContents(InputStream in, String name) {
    return Text.read(in, name, FamilyParser::parse);
  }

  /** Writes a family atomically, in the format that the file's name asks for. */
  public static void write(Family family, Path file) {
    write(new Contents(family, List.of()), Format.of(file), file);
  }

  /** Writes a family atomically, and compresses it if the file's name ends in .gz. */
  public static void write(Contents contents, Format format, Path file) {
    AtomicFile.write(file, gzipIfNamed(file, out -> write(contents, format, out)));
  }

  /** Writes to a stream, which stays open. The compact format takes chain decompositions only. */
  public static void write(Contents contents, Format format, OutputStream out) throws IOException {
    if (format == Format.COMPACT) {
      CompactFormat.write(contents.family(), contents.notes(), out);
    } else {
      AuthorsFormat.write(contents.family(), out);
    }
  }

  /** Compresses content if it is meant for a file whose name ends in .gz. */
  @Internal
  public static AtomicFile.Content gzipIfNamed(Path file, AtomicFile.Content content) {
    if (!Format.isGzip(file)) {
      return content;
    }
    return out -> {
      try (OutputStream gzip = new GZIPOutputStream(out, 1 << 16)) {
        content.writeTo(gzip);
      }
    };
  }
}
