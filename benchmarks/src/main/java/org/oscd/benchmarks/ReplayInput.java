package org.oscd.benchmarks;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.oscd.OscdException;
import org.oscd.cnf.TextCursor;
import org.oscd.io.Text;
import org.oscd.ipasir.dimacs.Status;
import org.oscd.ipasir.dimacs.TraceReader;

/** A file to replay. It is read through once before any solver spends time on it. */
final class ReplayInput implements TraceReader.Calls {
  private boolean hasCall;

  private ReplayInput() {}

  /**
   * Returns a path from which other processes can read the file, again and again, or nothing if the
   * file holds no call. A search that needs no solver writes such a trace.
   *
   * @param copy where to keep what comes from a pipe, or for "-" from standard input
   * @throws OscdException if the file cannot be read, or is damaged
   */
  static Optional<Path> checked(Path file, Path copy) {
    boolean standardInput = file.toString().equals("-");
    String name = standardInput ? "standard input" : file.toString();
    ReplayInput check = new ReplayInput();
    Path readable = copy;
    try {
      // A name such as /dev/stdin may lead to a regular file here, but means another in a child.
      if (standardInput
          || isPipe(file)
          || file.startsWith("/dev/stdin")
          || file.startsWith("/dev/fd")) {
        try (InputStream in = standardInput ? System.in : new FileInputStream(file.toFile())) {
          Files.copy(in, copy);
        }
        try (InputStream in = Files.newInputStream(copy)) {
          Text.read(in, name, text -> read(text, check));
        }
      } else {
        readable = file;
        Text.read(file, text -> read(text, check));
      }
    } catch (IOException e) {
      throw new OscdException("read " + name, e);
    }
    return check.hasCall ? Optional.of(readable) : Optional.empty();
  }

  private static boolean isPipe(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** Makes the calls of a text, and returns their receiver. */
  static TraceReader.Calls read(Text text, TraceReader.Calls calls) {
    TraceReader.read(new TextCursor(text), calls);
    return calls;
  }

  @Override
  public void literal(int literal) {}

  @Override
  public void solve(int[] assumptions, int budget, Optional<Status> answer) {
    hasCall = true;
  }
}
