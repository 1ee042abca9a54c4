package org.oscd.ipasir;

import java.time.Duration;

/**
 * What the runs of a stand-alone program have cost, together with the processes that they started.
 * The last 10 ms of each run may be missed.
 *
 * @param cpuTime of all runs together, in user and in system mode
 * @param peakBytes the most resident memory of any one run; 0 on a system other than Linux
 */
public record ProgramUsage(Duration cpuTime, long peakBytes) {
  ProgramUsage plus(ProgramUsage other) {
    return new ProgramUsage(cpuTime.plus(other.cpuTime), Math.max(peakBytes, other.peakBytes));
  }
}
