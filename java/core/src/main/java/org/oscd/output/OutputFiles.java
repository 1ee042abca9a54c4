package org.oscd.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.oscd.OscdException;
import org.oscd.io.AtomicFile;
import org.oscd.io.Compression;

/**
 * Writes files as all of oscd does. A file appears under its name only when it is complete, so a
 * full disk or Ctrl-C leaves an older file of that name as it was. Failures are reported as {@link
 * OscdException}.
 */
public final class OutputFiles {
  /** Produces what a file is to hold. */
  public interface Content {
    /** Writes the bytes to a stream, which it may close. */
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFiles() {}

  /**
   * Refuses a file that could not be written, or whose name promises another type of content, as
   * "family.svg" does for a family. Call it before the work whose result is to be written.
   */
  public static void requireWritable(Path file, FileType type) {
    type.requireFits(file);
    AtomicFile.requireWritable(file);
  }

  /**
   * Writes a file in place of any of that name, and compresses it if the name ends in .gz, .xz or
   * .bz2. A device or a pipe is written directly.
   */
  public static void write(Path file, Content content) {
    AtomicFile.write(
        file,
        out -> {
          try (OutputStream packed = Compression.asNamed(file, out)) {
            content.writeTo(packed);
          }
        });
  }

  /**
   * Writes a file without replacing any, and returns its path. For the name "Q5" and the suffix
   * ".txt" that is the first of Q5.txt, Q5_2.txt, Q5_3.txt, ... that is free. It is not compressed.
   */
  public static Path writeNew(String name, String suffix, Content content) {
    return AtomicFile.writeNew(name, suffix, content::writeTo);
  }
}
