package org.oscd.benchmarks;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The most memory that this process ever had resident, native memory included. */
final class PeakMemory {
  private PeakMemory() {}

  static long megabytes() throws IOException {
    // Linux's getrusage would count the parent from which this process was forked.
    Path status = Path.of("/proc/self/status");
    if (Files.isReadable(status)) {
      String line =
          Files.readAllLines(status).stream()
              .filter(each -> each.startsWith("VmHWM"))
              .findFirst()
              .orElseThrow();
      return Long.parseLong(line.replaceAll("\\D", "")) >> 10;
    }
    long[] usage = new long[18];
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("getrusage")
        .invokeInt(new Object[] {0, usage});
    return usage[4] >> (Platform.isMac() ? 20 : 10);
  }
}
