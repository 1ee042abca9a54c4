package org.oscd.benchmarks;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.oscd.ipasir.ProgramUsage;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.process.ProcessMeter;

/** Measures the time, CPU time and memory that this JVM and a solver program use from now on. */
final class Stopwatch {
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private final Optional<SolverLibrary> solver;
  private final long cpuAtStart;
  private final long start;

  Stopwatch(Optional<SolverLibrary> solver) {
    this.solver = solver;
    cpuAtStart = cpuNanos();
    start = System.nanoTime();
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the CPU time so far, which the system counts in steps of about 10 ms. */
  double cpuSeconds() {
    return (cpuNanos() - cpuAtStart) / 1e9;
  }

  /**
   * Returns the most memory that a solver program has had resident. For any other solver it is that
   * of this JVM since its start, with the solver's native memory.
   */
  long peakMegabytes() {
    return program().map(ProgramUsage::peakBytes).orElseGet(Stopwatch::ownPeakBytes) >> 20;
  }

  private long cpuNanos() {
    return SYSTEM.getProcessCpuTime() + program().map(used -> used.cpuTime().toNanos()).orElse(0L);
  }

  private Optional<ProgramUsage> program() {
    return solver.flatMap(SolverLibrary::programUsage);
  }

  private static long ownPeakBytes() {
    // Linux's getrusage would count the parent from which this process was forked, so /proc comes
    // first.
    long told = ProcessMeter.peakBytes(ProcessHandle.current());
    if (told > 0) {
      return told;
    }
    // A struct rusage is 18 longs. The fifth is the peak: in bytes on macOS, and elsewhere in kB.
    long[] usage = new long[18];
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("getrusage")
        .invokeInt(new Object[] {0, usage});
    return usage[4] << (Platform.isMac() ? 0 : 10);
  }
}
