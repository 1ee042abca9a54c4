package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.oscd.cli.Converters;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Engine;
import org.oscd.search.Outcome;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;

/** One search on one thread in a fresh JVM, which is how users run it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 1,
    jvmArgs = {
      "-XX:+UseSerialGC",
      "-XX:MaxRAMPercentage=75",
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages",
      "--enable-native-access=ALL-UNNAMED"
    })
public class SearchBenchmark {
  /** The name for the paper engine with its improved encoding. */
  static final String IMPROVED = "paper-improved";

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

  /** Loads the solver, which is not part of the time. */
  @Setup
  public void prepare() {
    boolean improved = engine.equals(IMPROVED);
    search =
        Search.of(Row.parse(row).problem())
            .engine(improved ? Engine.PAPER : Converters.named(Engine.values(), engine))
            .improved(improved)
            .seed(seed)
            .threads(1)
            .timeLimit(Duration.ofMillis(limitMillis));
    if (search.usesSolver()) {
      search.solver(SolverLibrary.load(solver));
    }
  }

  /** Builds the formulas, solves them and verifies the family. */
  @Benchmark
  public void search() {
    result = search.run();
  }

  /** Records the outcome, as a time alone would pass a time-out off as a result. */
  @TearDown
  public void record() throws IOException {
    String csv = System.getProperty(CSV);
    if (csv != null && result != null) {
      boolean timedOut =
          result.outcome() == Outcome.UNDECIDED && result.searchTime().toMillis() >= limitMillis;
      new Sample(
              row,
              engine,
              search.usesSolver()
                  ? SolverLibrary.load(solver).signature()
                      + (SolverLibrary.NAMES.contains(solver) ? "" : " at " + solver)
                  : "",
              seed,
              timedOut ? "time-out" : result.outcome().toString(),
              result.variables(),
              result.clauses(),
              result.rounds(),
              result.searchTime().toMillis() / 1000.0,
              PeakMemory.megabytes())
          .appendTo(Path.of(csv));
    }
  }
}
