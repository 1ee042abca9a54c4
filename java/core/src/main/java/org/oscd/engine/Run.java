package org.oscd.engine;

import java.util.function.Supplier;
import org.oscd.ipasir.SolverLibrary;

/** One worker's attempt at a problem: what it needs from outside, and what it has done so far. */
public final class Run {
  /** Receives the lines of progress. */
  public interface Reporter {
    /** Tells of a formula. */
    void report(String step, long variables, long clauses, long rounds, String remark);

    /** Tells of a matching. */
    void reportMatching(String step, long nodes, long unmatched, long rounds, String remark);
  }

  private final long seed;
  private final int threads;
  private final Supplier<SolverLibrary> solvers;
  private final Cancellation cancellation;
  private final Reporter reporter;
  private final Tally tally;

  public Run(
      long seed,
      int threads,
      Supplier<SolverLibrary> solvers,
      Cancellation cancellation,
      Reporter reporter) {
    this(seed, threads, solvers, cancellation, reporter, new Tally());
  }

  private Run(
      long seed,
      int threads,
      Supplier<SolverLibrary> solvers,
      Cancellation cancellation,
      Reporter reporter,
      Tally tally) {
    this.seed = seed;
    this.threads = threads;
    this.solvers = solvers;
    this.cancellation = cancellation;
    this.reporter = reporter;
    this.tally = tally;
  }

  /** Returns a run with another seed, whose work counts as this one's. */
  Run withSeed(long other) {
    return new Run(other, threads, solvers, cancellation, reporter, tally);
  }

  public long seed() {
    return seed;
  }

  /** Returns how many threads may share this run. */
  public int threads() {
    return threads;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public Reporter reporter() {
    return reporter;
  }

  public Tally tally() {
    return tally;
  }

  /** Names the step that the signs of life during the next solves speak of. */
  public void begin(String step) {
    tally.begin(step);
  }

  public void countRounds(long count) {
    tally.countRounds(count);
  }

  /** Notes that no command repeats this run, with a reason such as "threads shared the work". */
  public void cannotRepeat(String reason) {
    tally.cannotRepeat(reason);
  }

  SolverLibrary library() {
    return solvers.get();
  }
}
