package org.oscd.search.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
  private final AtomicLong variables = new AtomicLong();
  private final AtomicLong clauses = new AtomicLong();
  private final AtomicLong rounds = new AtomicLong();
  private final AtomicLong solverNanos = new AtomicLong();
  private volatile @Nullable SolverLibrary library;
  private volatile @Nullable String unrepeatable;

  public Run(
      long seed,
      int threads,
      Supplier<SolverLibrary> solvers,
      Cancellation cancellation,
      Reporter reporter) {
    this.seed = seed;
    this.threads = threads;
    this.solvers = solvers;
    this.cancellation = cancellation;
    this.reporter = reporter;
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

  /** Returns the signature of the solver, if one was used. */
  public Optional<String> signature() {
    return Optional.ofNullable(library).map(SolverLibrary::signature);
  }

  /** Returns the variables of all formulas so far. */
  public long variables() {
    return variables.get();
  }

  /** Returns the clauses of all formulas so far. */
  public long clauses() {
    return clauses.get();
  }

  /** Returns how often a candidate was turned down and refined. */
  public long rounds() {
    return rounds.get();
  }

  public Duration solverTime() {
    return Duration.ofNanos(solverNanos.get());
  }

  public void countRounds(long count) {
    rounds.addAndGet(count);
  }

  /** Notes that no command repeats this run, with a reason such as "threads shared the work". */
  public void cannotRepeat(String reason) {
    unrepeatable = reason;
  }

  public Optional<String> whyUnrepeatable() {
    return Optional.ofNullable(unrepeatable);
  }

  SolverLibrary library() {
    SolverLibrary chosen = solvers.get();
    library = chosen;
    return chosen;
  }

  void countFormula(int newVariables, int newClauses) {
    variables.addAndGet(newVariables);
    clauses.addAndGet(newClauses);
  }

  void countSolverTime(long nanos) {
    solverNanos.addAndGet(nanos);
  }
}
