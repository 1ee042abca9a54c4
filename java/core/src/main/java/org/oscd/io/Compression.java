package org.oscd.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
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

    static OutputStream pack(OutputStream out) throws IOException {
      return new XZOutputStream(out, new LZMA2Options(PRESET));
    }
  }

  private static final class Bzip2 {
    static InputStream unpack(InputStream in) throws IOException {
      // Parallel compressors write several streams, one after the other.
      return new BZip2CompressorInputStream(in, true);
    }

    static OutputStream pack(OutputStream out) throws IOException {
      return new BZip2CompressorOutputStream(out);
    }
  }
}
