package org.oscd.benchmarks;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.process.ProcessMeter;

/** The most memory that a process ever had resident, native memory included. */
final class PeakMemory {
  private PeakMemory() {}

  /** Returns the peak of a stand-alone program's runs, or for any other solver that of Java. */
  static long megabytes(SolverLibrary solver) {
    return solver
        .programUsage()
        .map(usage -> usage.peakBytes() >> 20)
        .orElseGet(PeakMemory::megabytes);
  }

  static long megabytes() {
    // Linux's getrusage would count the parent from which this process was forked.
    long told = ProcessMeter.peakBytes(ProcessHandle.current());
    if (told > 0) {
      return told >> 20;
    }
    long[] usage = new long[18];
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("getrusage")
        .invokeInt(new Object[] {0, usage});
    return usage[4] >> (Platform.isMac() ? 20 : 10);
  }
}
