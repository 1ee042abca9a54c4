package org.oscd.benchmarks;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The most memory that a process ever had resident, native memory included. */
final class PeakMemory {
  private PeakMemory() {}

  /** Returns the peak of any process, or 0 if it has ended or there is no /proc. */
  static long kilobytes(long pid) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/" + pid + "/status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
  }

  static long megabytes() {
    // Linux's getrusage would count the parent from which this process was forked.
    long told = kilobytes(ProcessHandle.current().pid());
    if (told > 0) {
      return told >> 10;
    }
    long[] usage = new long[18];
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("getrusage")
        .invokeInt(new Object[] {0, usage});
    return usage[4] >> (Platform.isMac() ? 20 : 10);
  }
}
