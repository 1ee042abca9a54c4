package org.oscd.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * A way to compress: chosen by a file's name when writing, and by its first bytes when reading.
 * Each library is behind a class of its own, so that it is loaded only when it is used.
 */
public enum Compression {
  GZIP(".gz", "\u001f\u008b"),
  XZ(".xz", "\u00fd7zXZ"),
  BZIP2(".bz2", "BZh");

  private final String suffix;
  private final String magic;

  Compression(String suffix, String magic) {
    this.suffix = suffix;
    this.magic = magic;
  }

  InputStream unpack(InputStream in) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPInputStream(in, 1 << 12);
      case XZ -> Xz.unpack(in);
      case BZIP2 -> Bzip2.unpack(in);
    };
  }

  /** Says why unpacking failed, given what the library threw. */
  String explain(IOException e) {
    return this == XZ && Xz.wantsTooMuch(e)
        ? "unpacking it would take over "
            + (Xz.MAX_KILOBYTES >> 10)
            + " MB of memory, which is past the limit; unpack it first"
        : "the " + this + " data is damaged (" + e.getMessage() + ")";
  }

  private OutputStream pack(OutputStream out) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPOutputStream(out, 1 << 16);
      case XZ -> Xz.pack(out);
      case BZIP2 -> Bzip2.pack(out);
    };
  }

  /** Returns the compression that a file's name asks for. */
  public static Optional<Compression> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Compression each : values()) {
      if (name.endsWith(each.suffix)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** Returns the compression that a file shows, given its first bytes as Latin-1. */
  static Optional<Compression> shownBy(String start) {
    for (Compression each : values()) {
      if (start.startsWith(each.magic)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** Returns a file's name in small letters and without .gz, .xz or .bz2. */
  public static String plainName(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return of(file).isPresent() ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Returns a stream that compresses as a file's name asks. Closing it closes {@code out}. */
  public static OutputStream asNamed(Path file, OutputStream out) throws IOException {
    Optional<Compression> compression = of(file);
    return compression.isPresent() ? compression.get().pack(out) : out;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static final class Xz {
    /** A header may ask for any amount of memory; that of 'xz -9' asks for a quarter of this. */
    private static final int MAX_KILOBYTES = 260 << 10;

    /** The highest of the fast presets. */
    private static final int PRESET = 3;

    static InputStream unpack(InputStream in) throws IOException {
      return new XZInputStream(in, MAX_KILOBYTES);
    }

    static boolean wantsTooMuch(IOException e) {
      return e instanceof MemoryLimitException;
    }

    static OutputStream pack(OutputStream out) throws IOException {
      return new XZOutputStream(out, new LZMA2Options(PRESET));
    }
  }

  /**
   * Parallel compressors write several streams, one after the other, and tapes and archives pad a
   * file with zeros. The library can read the first but refuses the second, so this does both.
   */
  private static final class Bzip2 extends InputStream {
    private final PushbackInputStream in;
    private InputStream stream = InputStream.nullInputStream();

    private Bzip2(InputStream in) {
      this.in = new PushbackInputStream(in);
    }

    static InputStream unpack(InputStream in) {
      return new Bzip2(in);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = stream.read(buffer, offset, length);
      for (int next; count < 0 && (next = in.read()) >= 0; ) {
        if (next != 0) {
          in.unread(next);
          stream = new BZip2CompressorInputStream(in);
          count = stream.read(buffer, offset, length);
        }
      }
      return count;
    }

    static OutputStream pack(OutputStream out) throws IOException {
      return new BZip2CompressorOutputStream(out);
    }
  }
}
