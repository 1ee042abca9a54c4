package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.oscd.ipasir.process.ProcessMeter;
import org.oscd.ipasir.process.Workspace;

/**
 * A command that has run as a process.
 *
 * @param code empty if it was stopped at the limit
 * @param peakMegabytes with its descendants; 0 where there is no /proc
 */
record Child(
    OptionalInt code, double seconds, long peakMegabytes, String output, String lastError) {
  /** Runs a command. Whatever it has started is ended with it. */
  static Child run(List<String> command, Duration limit) throws IOException, InterruptedException {
    try (Workspace workspace = Workspace.open()) {
      Path out = workspace.file("out");
      Path err = workspace.file("err");
      long start = System.nanoTime();
      Process process = workspace.start(command, out, err);
      ProcessMeter meter = new ProcessMeter(process);
      boolean ended = meter.await(() -> System.nanoTime() - start >= limit.toNanos());
      double seconds = (System.nanoTime() - start) / 1e9;
      if (Workspace.isShuttingDown()) {
        throw new InterruptedException("stopped by a signal");
      }
      return new Child(
          ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(),
          seconds,
          meter.peakBytes() >> 20,
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8).lines().reduce("", (unused, line) -> line));
    }
  }

  boolean exitedWith(int wanted) {
    return code.equals(OptionalInt.of(wanted));
  }
}
