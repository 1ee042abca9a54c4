package org.oscd.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.oscd.OscdException;
import org.oscd.machine.Heap;

/**
 * Reads an input with one parser and, if that refuses it, again from the start with another.
 *
 * @param second is given the text and the refusal of the first
 */
public record SecondTry<T>(Function<Text, T> first, BiFunction<Text, OscdException, T> second) {
  /**
   * A stream cannot be opened again, so its start is kept in memory: up to this many bytes, and up
   * to a sixteenth of the heap. A family of Q_20 fits.
   */
  private static final int MOST_KEPT = 1 << 28;

  /** Reads a file. */
  public T read(Path file) {
    if (!Files.isRegularFile(file)) {
      return Text.open(file, in -> read(in, file.toString()));
    }
    try {
      return Text.read(file, first);
    } catch (OscdException refusal) {
      return Text.read(file, secondAfter(refusal));
    }
  }

  /** Reads a stream, which stays open, under a name for messages. */
  public T read(InputStream in, String name) {
    BufferedInputStream kept = new BufferedInputStream(in);
    kept.mark((int) Math.min(MOST_KEPT, Heap.limit() / 16));
    try {
      return Text.read(kept, name, first);
    } catch (OscdException refusal) {
      Function<Text, T> parser = secondAfter(refusal);
      try {
        kept.reset();
      } catch (IOException e) {
        throw new OscdException(
            refusal.getMessage()
                + "; a stream this long is read only in a format that oscd writes, so if it is in"
                + " another, save it in a file");
      }
      kept.mark(0);
      return Text.read(kept, name, parser);
    }
  }

  /** Where the bytes themselves could not be read, no other parser would do better. */
  private Function<Text, T> secondAfter(OscdException refusal) {
    if (refusal.getCause() instanceof IOException) {
      throw refusal;
    }
    return text -> second.apply(text, refusal);
  }
}
