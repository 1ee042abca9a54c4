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

/**
 * A file to replay. It is read through once before any solver spends time on it.
 *
 * @param path from which other processes can read it, again and again
 * @param hasCall whether it asks anything of a solver. A search that needs none writes such a trace
 * @param fault why it cannot be read, or empty if it can
 */
record ReplayInput(Path path, boolean hasCall, String fault) {
  /** Takes the calls of a file, and notes only whether it asks anything of a solver. */
  private static final class DryRun implements TraceReader.Calls {
    boolean hasCall;

    @Override
    public void literal(int literal) {}

    @Override
    public void solve(int[] assumptions, int budget, Optional<Status> answer) {
      hasCall = true;
    }
  }

  /**
   * Reads a file, or for "-" standard input.
   *
   * @param copy where to keep what comes from a pipe, which can be read only once
   */
  static ReplayInput check(Path file, Path copy) {
    try {
      DryRun calls = new DryRun();
      Path readable = readOnce(file, copy, calls);
      return new ReplayInput(readable, calls.hasCall, "");
    } catch (OscdException e) {
      return new ReplayInput(file, false, String.valueOf(e.getMessage()));
    }
  }

  private static Path readOnce(Path file, Path copy, DryRun check) {
    boolean standardInput = file.toString().equals("-");
    String name = standardInput ? "standard input" : file.toString();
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
    return readable;
  }

  private static boolean isPipe(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** Makes the calls of a text, and returns their receiver. */
  static TraceReader.Calls read(Text text, TraceReader.Calls calls) {
    TraceReader.read(new TextCursor(text), calls);
    return calls;
  }
}
