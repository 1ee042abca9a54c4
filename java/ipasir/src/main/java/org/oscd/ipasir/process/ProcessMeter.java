package org.oscd.ipasir.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Waits for a process, and measures the CPU time and memory of it and its descendants. Java cannot
 * ask about a process that has ended, so this looks every 10 ms and misses what follows its last
 * look. Without Linux's /proc it misses the memory, and the time of descendants that have ended.
 */
public final class ProcessMeter {
  /** This is the unit of the times in /proc, so looking more often would tell no more. */
  private static final long TICK_MILLIS = 10;

  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private final Process process;

  /** The live processes. A parent comes first, so a child that ends is never counted twice. */
  private final Set<ProcessHandle> tree = new LinkedHashSet<>();

  private long cpuMillis;
  private long peakBytes;

  public ProcessMeter(Process process) {
    this.process = process;
    tree.add(process.toHandle());
  }

  /** Waits until the process ends, and returns true, or until the caller gives up. */
  public boolean await(BooleanSupplier giveUp) throws InterruptedException {
    for (int look = 1; !process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS); look++) {
      // Finding descendants reads all of /proc. So it is done ever more rarely, down to about once
      // a second, and whenever one has ended, as a script then starts its next command.
      boolean oneEnded = tree.removeIf(each -> !each.isAlive());
      if (oneEnded || Integer.bitCount(look) == 1 || look % 128 == 0) {
        process.descendants().forEach(tree::add);
      }
      cpuMillis = Math.max(cpuMillis, tree.stream().mapToLong(ProcessMeter::cpuMillis).sum());
      peakBytes = Math.max(peakBytes, tree.stream().mapToLong(ProcessMeter::peakBytes).sum());
      if (giveUp.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the time in user and in system mode. */
  public Duration cpuTime() {
    return Duration.ofMillis(cpuMillis);
  }

  /** Returns the highest sum of the peaks of processes that ran at the same time, or 0. */
  public long peakBytes() {
    return peakBytes;
  }

  /** Returns the most memory that a live process has had resident, or 0 if that is not known. */
  public static long peakBytes(ProcessHandle process) {
    Matcher line = PEAK.matcher(proc(process, "status"));
    return line.find() ? Long.parseLong(line.group(1)) << 10 : 0;
  }

  private static long cpuMillis(ProcessHandle process) {
    String stat = proc(process, "stat");
    if (stat.isEmpty()) {
      return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
    }
    // The name, in brackets, may hold spaces. The 12th to 15th fields after it are the user and
    // system ticks of the process, and of the children that it has waited for.
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    long ticks = 0;
    for (int i = 11; i < 15; i++) {
      ticks += Long.parseLong(fields[i]);
    }
    return ticks * TICK_MILLIS;
  }

  private static String proc(ProcessHandle process, String file) {
    try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/" + file)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
