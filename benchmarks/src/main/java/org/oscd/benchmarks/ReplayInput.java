package org.oscd.benchmarks;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.oscd.OscdException;
import org.oscd.cnf.TextCursor;
import org.oscd.io.Text;
import org.oscd.ipasir.Solver;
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
  /**
   * Takes the calls of a file, notes whether it asks anything of a solver, and refuses a variable
   * that is too high for one.
   */
  private static final class DryRun implements TraceReader.Calls {
    boolean hasCall;

    @Override
    public void literal(int literal) {
      if (Math.abs(literal) > Solver.MAX_VARIABLE) {
        throw new OscdException(
            "the literal "
                + literal
                + " is beyond the "
                + Solver.MAX_VARIABLE
                + " variables that a solver may get");
      }
    }

    @Override
    public void solve(int[] assumptions, int budget, Optional<Status> answer) {
      Arrays.stream(assumptions).forEach(this::literal);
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
      return isStream(file)
          ? new ReplayInput(copy, copyAndRead(file, copy).hasCall, "")
          : new ReplayInput(file, Text.read(file, text -> read(text, new DryRun())).hasCall, "");
    } catch (OscdException e) {
      return new ReplayInput(file, false, String.valueOf(e.getMessage()));
    }
  }

  /** Says whether a file can be read only once, or only by this process. */
  private static boolean isStream(Path file) {
    // A name such as /dev/stdin may lead to a regular file here, but means another in a child.
    return file.toString().equals("-")
        || file.startsWith("/dev/stdin")
        || file.startsWith("/dev/fd")
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
  }

  private static DryRun copyAndRead(Path file, Path copy) {
    boolean standardInput = file.toString().equals("-");
    String name = standardInput ? "standard input" : file.toString();
    try (InputStream in = standardInput ? System.in : new FileInputStream(file.toFile())) {
      Files.copy(in, copy);
      try (InputStream copied = Files.newInputStream(copy)) {
        return Text.read(copied, name, text -> read(text, new DryRun()));
      }
    } catch (IOException e) {
      throw new OscdException("read " + name, e);
    }
  }

  /** Makes the calls of a text, and returns their receiver. */
  static <T extends TraceReader.Calls> T read(Text text, T calls) {
    TraceReader.read(new TextCursor(text), calls);
    return calls;
  }
}
