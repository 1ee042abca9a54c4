package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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
import org.oscd.search.Engine;
import org.oscd.search.Outcome;
import org.oscd.search.Schedule;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;

/** One search on one thread: once in a fresh JVM, or after warming up. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class SearchBenchmark {
  /** The name for the paper engine with its improved encoding. */
  static final String IMPROVED = "paper-improved";

  /** The name for the paper engine with all clauses in one call. */
  static final String AT_ONCE = "paper-at-once";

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

  private Search search;
  private @Nullable SearchResult result;
  private @Nullable ExplainedException failure;

  /** Returns the options of a JVM that measures, which are the launcher's. */
  static List<String> javaOptions(Path folder) {
    return List.of(
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:+UseSerialGC",
        "-XX:NewRatio=7",
        "-XX:Tier3BackEdgeThreshold=7000",
        "-XX:Tier4BackEdgeThreshold=1600000",
        "-XX:Tier4CompileThreshold=600000",
        "-XX:Tier4InvocationThreshold=200000",
        "-XX:Tier4MinInvocationThreshold=24000",
        "-XX:MaxRAMPercentage=75",
        "-XX:+UseTransparentHugePages",
        "-XX:-CreateCoredumpOnCrash",
        "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
        "-XX:ErrorFile=" + folder.toAbsolutePath().resolve("crash-%p.log"),
        "--enable-native-access=ALL-UNNAMED");
  }

  /** Returns the search for a row and one of the table's engines. */
  static Search search(String row, String engine) {
    Search search = Search.of(Row.parse(row).problem()).threads(1);
    return switch (engine) {
      case IMPROVED -> search.engine(Engine.PAPER).improved(true);
      case AT_ONCE -> search.engine(Engine.PAPER).schedule(Schedule.AT_ONCE);
      default -> search.engine(Row.named(Engine.values(), engine));
    };
  }

  /** Returns an engine's name in reports. */
  static String label(String engine) {
    return switch (engine) {
      case "paper" -> "paper, staged";
      case AT_ONCE -> "paper, at once (the paper's way)";
      default -> engine;
    };
  }

  /** Loads the solver, which is not part of the time. */
  @Setup
  public void prepare() {
    if (System.getProperty(CSV) != null) {
      // This is a JVM that JMH has forked, and it must not search on if the runner is killed.
      CompletableFuture<?> unused =
          ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(2));
    }
    search = search(row, engine).seed(seed).timeLimit(Duration.ofMillis(limitMillis));
    if (!solver.isEmpty()) {
      SolverLibrary library = Contestant.load(solver);
      // Asking tries a foreign library out, which would otherwise happen on the clock.
      boolean unused = library.isInterruptible();
      search.solver(library);
    }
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
  public void record() throws IOException {
    String csv = System.getProperty(CSV);
    if (csv != null) {
      sample().appendTo(Path.of(csv));
    }
  }

  private Sample sample() {
    if (result == null) {
      return Sample.failed(
          row,
          label(engine),
          solver,
          seed,
          failure instanceof WrongModelException ? Sample.WRONG : Sample.CRASHED,
          String.valueOf(requireNonNull(failure).getMessage()));
    }
    boolean undecided = result.outcome() == Outcome.UNDECIDED;
    boolean timedOut = undecided && result.searchTime().toMillis() >= limitMillis;
    double seconds = result.searchTime().toNanos() / 1e9;
    return new Sample(
        row,
        label(engine),
        solver,
        seed,
        timedOut ? Sample.TIME_OUT : result.outcome().toString(),
        result.variables(),
        result.clauses(),
        result.rounds(),
        seconds,
        solver.isEmpty() ? PeakMemory.megabytes() : PeakMemory.megabytes(Contestant.load(solver)),
        result.solverTime().toNanos() / 1e9,
        result.statistics(),
        seconds,
        undecided && !timedOut ? result.reason().orElse("") : "");
  }
}
