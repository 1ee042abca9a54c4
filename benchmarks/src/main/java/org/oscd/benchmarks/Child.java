package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A command that has run as a process.
 *
 * @param code empty if it was stopped at the limit
 * @param peakMegabytes with its descendants; 0 where there is no /proc
 */
record Child(
    OptionalInt code, double seconds, long peakMegabytes, String output, String lastError) {
  private static final long POLL_MILLIS = 20;

  static Child run(List<String> command, Duration limit, Path folder)
      throws IOException, InterruptedException {
    Path out = folder.resolve("child.out");
    Path err = folder.resolve("child.err");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectInput(new File("/dev/null"))
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      Map<Long, Long> peaks = new HashMap<>(Map.of(process.pid(), 0L));
      for (int poll = 1;
          System.nanoTime() - start < limit.toNanos()
              && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
          poll++) {
        // Finding descendants reads all of /proc, so it is done ever more rarely.
        if (Integer.bitCount(poll) == 1) {
          process.descendants().forEach(each -> peaks.putIfAbsent(each.pid(), 0L));
        }
        peaks.replaceAll((pid, peak) -> Math.max(peak, PeakMemory.kilobytes(pid)));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      return new Child(
          process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue()),
          seconds,
          peaks.values().stream().mapToLong(Long::longValue).sum() >> 10,
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8).lines().reduce("", (unused, line) -> line));
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> all =
            Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
        all.forEach(ProcessHandle::destroy);
        process.waitFor(2, TimeUnit.SECONDS);
        all.forEach(ProcessHandle::destroyForcibly);
      }
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    }
  }

  boolean exitedWith(int wanted) {
    return code.equals(OptionalInt.of(wanted));
  }
}
