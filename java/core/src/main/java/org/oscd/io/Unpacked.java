package org.oscd.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The content of a compressed stream, refused if it grows out of all proportion. */
final class Unpacked extends InputStream {
  /** Real families and formulas shrink by far less, even when indented. */
  static final int MAX_RATIO = 200;

  private final Compression compression;
  private final Source source;
  private @Nullable InputStream content;
  private long unpacked;

  Unpacked(Compression compression, InputStream in) {
    this.compression = compression;
    source = new Source(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      if (content == null) {
        content = compression.unpack(new BufferedInputStream(source));
      }
      count = content.read(buffer, offset, length);
    } catch (IOException e) {
      throw e instanceof EOFException || source.ended
          ? new EOFException()
          : new IOException(compression.explain(e), e);
    }
    unpacked += Math.max(0, count);
    if (unpacked > MAX_RATIO * Math.max(source.taken, 1 << 12)) {
      throw new IOException(
          "it unpacks to over "
              + MAX_RATIO
              + " times its size, which is past the limit; if you trust it, unpack it first");
    }
    return count;
  }

  /** Counts the compressed bytes, and notes whether they have run out. */
  private static final class Source extends FilterInputStream {
    long taken;
    boolean ended;

    Source(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      ended = count < 0;
      taken += Math.max(0, count);
      return count;
    }

    /**
     * A gzip file may be several streams in a row. Java's reader stops after one if no bytes are
     * available at that moment, as happens with a slow pipe.
     */
    @Override
    public int available() {
      return ended ? 0 : 1;
    }
  }
}
