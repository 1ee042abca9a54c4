package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.oscd.ipasir.ExplainedException;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.WrongModelException;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;
import org.oscd.search.StopReason;

/** The JMH benchmark of one search on one thread. {@link TableRunner} sets its parameters. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class SearchBenchmark {
  /** The system property that names the CSV file, for the figures that JMH has no place for. */
  static final String CSV = "oscd.csv";

  @Param("11:6:edge-disjoint")
  public String row;

  @Param("layered")
  public String engine;

  @Param("cadical")
  public String solver;

  @Param("0")
  public long seed;

  @Param("20000")
  public long limitMillis;

  @Param("true")
  public boolean tuning;

  private Search search;
  private Optional<SolverLibrary> library;
  private Stopwatch stopwatch;
  private @Nullable SearchResult result;
  private @Nullable ExplainedException failure;

  /** Loads the solver, which is not part of the time. */
  @Setup
  public void prepare() {
    if (System.getProperty(CSV) != null) {
      // This is a JVM that JMH has forked, and it must not search on if the runner is killed.
      CompletableFuture<?> unused =
          ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(2));
    }
    search = Row.parse(row).search(engine).seed(seed).timeLimit(Duration.ofMillis(limitMillis));
    library = solver.isEmpty() ? Optional.empty() : Optional.of(Contestant.load(solver));
    if (library.isPresent()) {
      // Asking tries a foreign library out, which would otherwise happen on the clock.
      boolean unused = library.get().isInterruptible();
      search.solver(library.get()).tuning(tuning);
    }
  }

  /** Starts to count CPU time. */
  @Setup(Level.Iteration)
  public void start() {
    stopwatch = new Stopwatch(library);
  }

  /** Builds the formulas, solves them and verifies the family. */
  @Benchmark
  public void run() {
    try {
      result = search.run();
    } catch (ExplainedException e) {
      result = null;
      failure = e;
    }
  }

  /** Records the outcome, as a time alone would pass a time-out off as a result. */
  @TearDown(Level.Iteration)
  public void record() {
    String csv = System.getProperty(CSV);
    if (csv != null) {
      SampleCsv.append(Path.of(csv), sample());
    }
  }

  private Sample sample() {
    Job job = new Job(row, engine, solver, seed);
    if (result == null) {
      return Sample.unmeasured(
          job,
          failure instanceof WrongModelException ? Ending.WRONG : Ending.CRASHED,
          String.valueOf(requireNonNull(failure).getMessage()));
    }
    double seconds = result.searchTime().toNanos() / 1e9;
    Ending ending = ending(result);
    return new Sample(
        job,
        ending,
        new Sample.Work(
            result.variables(),
            result.clauses(),
            result.rounds(),
            result.statistics(),
            String.join(", ", result.solverSettings())),
        new Sample.Cost(
            seconds,
            result.solverTime().toNanos() / 1e9,
            stopwatch.cpuSeconds(),
            seconds,
            stopwatch.peakMegabytes()),
        ending == Ending.TIME_OUT ? "" : result.reason().orElse(""));
  }

  private Ending ending(SearchResult result) {
    StopReason stop = result.stopReason().orElse(null);
    if (stop == StopReason.TIME_LIMIT) {
      return Ending.TIME_OUT;
    }
    if (library.isPresent() && result.solverTime().isZero()) {
      return Ending.NO_CALL;
    }
    return switch (result.outcome()) {
      case FOUND -> Ending.FOUND;
      case DOES_NOT_EXIST -> Ending.DOES_NOT_EXIST;
      // A formula that assumes a symmetry leaves the problem undecided if it has no model. But the
      // solver has done all that it was asked.
      case UNDECIDED -> stop == StopReason.RESTRICTED ? Ending.UNSATISFIABLE : Ending.UNDECIDED;
    };
  }
}
