package org.oscd.benchmarks;

import org.oscd.ipasir.Statistics;

/**
 * What was measured of one job, or of one call in a replay.
 *
 * @param note why it ended so, where the ending does not say it all
 */
record Sample(Job job, Ending ending, Work work, Cost cost, String note) {
  /**
   * What the solver was given, and what it did.
   *
   * @param rounds the refinements of a search, or the calls that a replay made
   * @param settings what oscd set in the solver, apart from the user's own options
   */
  record Work(long variables, long clauses, long rounds, Statistics statistics, String settings) {
    static final Work NONE = new Work(0, 0, 0, Statistics.NONE, "");
  }

  /**
   * Time and memory.
   *
   * @param seconds the whole time, by the wall clock
   * @param solverSeconds the part of it that was spent in solves or, for {@code large}, searching
   * @param cpuSeconds the CPU time of Java and of any solver program during the whole time
   * @param coldSeconds the whole time in a fresh JVM, where the other times are from a warm one
   */
  record Cost(
      double seconds,
      double solverSeconds,
      double cpuSeconds,
      double coldSeconds,
      long peakMegabytes) {
    static final Cost NONE = new Cost(0, 0, 0, 0, 0);

    /**
     * Takes the times from a run in a warm JVM, and keeps this run's memory and its time as the
     * cold one.
     */
    Cost timedAs(Cost warm) {
      return new Cost(warm.seconds, warm.solverSeconds, warm.cpuSeconds, seconds, peakMegabytes);
    }
  }

  /** Returns a sample of a job that ended with nothing to measure. */
  static Sample unmeasured(Job job, Ending ending, String note) {
    return new Sample(job, ending, Work.NONE, Cost.NONE, note);
  }

  boolean isSolved() {
    return ending.isSolved();
  }

  /** Returns the time by which solvers are compared. An engine with no solver counts in full. */
  double comparedSeconds() {
    return job.solver().isEmpty() ? cost.seconds : cost.solverSeconds;
  }

  Sample wrong(String why) {
    return new Sample(job, Ending.WRONG, work, cost, why);
  }

  Sample by(String contestant) {
    return new Sample(job.by(contestant), ending, work, cost, note);
  }
}
