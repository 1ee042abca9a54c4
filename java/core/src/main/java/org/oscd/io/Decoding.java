package org.oscd.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;

/** Turns the bytes of a file into characters, whatever compression and encoding they show. */
final class Decoding {
  /** Real families shrink by far less, even when indented. */
  static final int MAX_GZIP_RATIO = 200;

  private Decoding() {}

  static Reader open(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw);
    int magic = peek(in);
    if (magic >>> 16 == 0x1f8b) {
      in = new BufferedInputStream(new BoundedGzip(in));
      magic = peek(in);
    }
    return new InputStreamReader(in, charset(magic));
  }

  /** Our formats start with an ASCII character, so zero bytes give away wide encodings. */
  private static Charset charset(int magic) {
    if (magic == 0xfffe0000 || magic == 0x0000feff) {
      return Charset.forName("UTF-32");
    } else if (magic >>> 16 == 0xfffe || (magic & 0x00ff0000) == 0) {
      return UTF_16LE;
    }
    return magic >>> 16 == 0xfeff || magic >>> 24 == 0 ? UTF_16BE : UTF_8;
  }

  private static int peek(BufferedInputStream in) throws IOException {
    in.mark(Integer.BYTES);
    int magic = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      magic = magic << 8 | (in.read() & 0xff);
    }
    in.reset();
    return magic;
  }

  private static final class BoundedGzip extends GZIPInputStream {
    private long packed;
    private long unpacked;

    BoundedGzip(InputStream in) throws IOException {
      super(in, 1 << 12);
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      packed += len;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      unpacked += count;
      if (unpacked > MAX_GZIP_RATIO * packed) {
        throw new IOException(
            "it unpacks to over "
                + MAX_GZIP_RATIO
                + " times its size, which is past the limit; if you trust it, unpack it first");
      }
      return count;
    }
  }
}
