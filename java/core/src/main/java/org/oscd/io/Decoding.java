package org.oscd.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/** Turns the bytes of a file into characters, whatever compression and encoding they show. */
final class Decoding {
  /** So many bytes are enough to tell each compression, encoding and foreign format. */
  private static final int START = 5;

  /** How some files that are no text start, read as Latin-1, and what to tell their owner. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "(\u00b5/\u00fd", "it is compressed with zstd; unpack it first",
          "\u0004\"M\u0018", "it is compressed with lz4; unpack it first",
          "PK\u0003\u0004", "it is a zip archive or an office document; give a text file",
          "7z\u00bc\u00af", "it is a 7z archive; unpack it first",
          "%PDF-", "it is a PDF document; give a text file",
          "{\\rtf", "it is rich text; save it as plain text",
          "\u0093NUMP", "it is a binary NumPy file; write the array as text");

  private Decoding() {}

  static Reader open(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw);
    Optional<Compression> compression = Compression.shownBy(start(in));
    if (compression.isPresent()) {
      in = new BufferedInputStream(new Unpacked(compression.get(), in));
    }
    String start = start(in);
    if (Compression.shownBy(start).isPresent()) {
      throw new IOException("it is compressed twice; unpack it first");
    }
    for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
      if (start.startsWith(foreign.getKey())) {
        throw new IOException(foreign.getValue());
      }
    }
    return new InputStreamReader(in, charset(start));
  }

  /** Without a byte-order mark, the zero bytes of an ASCII character give away wide encodings. */
  private static Charset charset(String start) {
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\0", 1)) {
      return Charset.forName("UTF-32LE");
    } else if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\0", 1)) {
      return UTF_16LE;
    }
    return start.startsWith("\u00fe\u00ff") || start.startsWith("\0") ? UTF_16BE : UTF_8;
  }

  private static String start(BufferedInputStream in) throws IOException {
    in.mark(START);
    String start = new String(in.readNBytes(START), ISO_8859_1);
    in.reset();
    return start;
  }
}
