package org.oscd.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.oscd.ipasir.process.ProcessMeter;
import org.oscd.ipasir.process.Workspace;

/**
 * A command that has run as a process.
 *
 * @param code its exit code, or nothing if it was stopped at the time limit
 * @param cost of the process and its descendants. The memory is 0 where there is no /proc
 * @param lastError the last line of its standard error
 */
record Child(OptionalInt code, Sample.Cost cost, String output, String lastError) {
  /**
   * The options of the launcher bin/oscd that bear on the speed of a search. That script explains
   * them, and a test holds this list to it.
   */
  static final List<String> TUNING =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          "-XX:NewRatio=7",
          "-XX:MinHeapFreeRatio=15",
          "-XX:Tier3BackEdgeThreshold=7000",
          "-XX:Tier4BackEdgeThreshold=1600000",
          "-XX:Tier4CompileThreshold=600000",
          "-XX:Tier4InvocationThreshold=200000",
          "-XX:Tier4MinInvocationThreshold=24000",
          "-XX:MaxRAMPercentage=75",
          "-XX:+UseTransparentHugePages");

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
          new Sample.Cost(
              seconds, 0, meter.cpuTime().toNanos() / 1e9, seconds, meter.peakBytes() >> 20),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8).lines().reduce("", (unused, line) -> line));
    }
  }

  /**
   * Returns the options for a JVM that measures.
   *
   * @param folder where Java is to leave its log if a solver crashes it
   */
  static List<String> javaOptions(RunFolder folder) {
    List<String> options = new ArrayList<>(TUNING);
    options.add("-XX:-CreateCoredumpOnCrash");
    options.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    options.add("-XX:ErrorFile=" + folder.path().toAbsolutePath().resolve("crash-%p.log"));
    options.add("--enable-native-access=ALL-UNNAMED");
    return options;
  }

  boolean exitedWith(int wanted) {
    return code.equals(OptionalInt.of(wanted));
  }
}
