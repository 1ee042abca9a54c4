package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.oscd.OscdException;
import org.oscd.ipasir.process.Workspace;
import org.oscd.search.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs whole searches, each by JMH in a JVM of its own. */
@Command(
    name = "table",
    description = "Compare engines and solvers on searches, beside the paper's Table 2.")
final class TableRunner extends JobRunner {
  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "N:S:KIND",
      defaultValue = "7:4:good,11:4:good,10:5:edge-disjoint,11:6:edge-disjoint")
  List<String> rows;

  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "ENGINE",
      defaultValue = "paper,paper-improved,layered,matching",
      description = "Also exact, and paper-at-once.")
  List<String> engines;

  @Mixin SolverOptions solvers = new SolverOptions("cadical");

  @Option(names = "--seeds", split = ",", paramLabel = "K", defaultValue = "0,1,2")
  List<Long> seeds;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "2m",
      description = "For each search.")
  Duration timeLimit;

  @Option(
      names = "--paper-hours",
      description = "Add paper-at-once, the paper's way, and allow each search five hours.")
  boolean paperHours;

  /** The engines as the user wrote them, by their names in reports. */
  private final Map<String, String> enginesByLabel = new LinkedHashMap<>();

  @Override
  List<Job> jobs() {
    engines.forEach(engine -> enginesByLabel.put(Row.label(engine), engine));
    if (paperHours) {
      enginesByLabel.put(Row.label(Row.AT_ONCE), Row.AT_ONCE);
      timeLimit = Duration.ofHours(5);
    }
    List<String> names = solvers.contestants().stream().map(Contestant::name).toList();
    List<Job> jobs = new ArrayList<>();
    for (String row : rows) {
      for (String engine : enginesByLabel.values()) {
        Search search = Row.parse(row).search(engine);
        Optional<String> refusal = search.whyRefused();
        if (refusal.isPresent()) {
          throw new OscdException(row + ", " + engine + ": " + refusal.get());
        }
        for (long seed : seeds) {
          for (String solver : search.usesSolver() ? names : List.of("")) {
            jobs.add(new Job(row, Row.label(engine), solver, seed));
          }
        }
      }
    }
    return jobs;
  }

  @Override
  List<Fact> facts() {
    return Stream.concat(Stream.of(Fact.limit(timeLimit)), solvers.facts().stream()).toList();
  }

  @Override
  List<Sample> measure(Job job, Workspace scratch, RunFolder folder, int index) {
    Path csv = scratch.file("iterations.csv");
    Forks forks = new Forks(job, options(job, csv, folder), csv, new ArrayList<>());
    Sample sample = forks.run(0, 1);
    Sample.Cost cost = sample.cost();
    // A search of under a second is mostly class loading. So it runs again in a JVM that has warmed
    // up for about a second, but on at most 20 searches.
    if (sample.isSolved() && cost.seconds() < 1) {
      Sample warm = forks.run((int) Math.min(20, 1 / cost.seconds()), 3);
      sample = warm.isSolved() ? sample : warm;
      cost = cost.timedAs(warm.cost());
    }
    ResultFormatFactory.getInstance(ResultFormatType.JSON, folder.jmhRecordOf(index).toString())
        .writeOut(forks.timings);
    return List.of(new Sample(job, sample.ending(), sample.work(), cost, sample.note()));
  }

  /**
   * The JVMs that JMH starts for one job.
   *
   * @param csv where each of them writes its samples
   * @param timings collects JMH's own results of all of them
   */
  private record Forks(Job job, ChainedOptionsBuilder options, Path csv, List<RunResult> timings) {
    /**
     * Runs the search in one JVM. It returns the first search that failed, or else the median of
     * those after the warm-up, of which there must be an odd number.
     */
    Sample run(int warmUps, int iterations) {
      SampleCsv.write(csv, List.of());
      options.warmupIterations(warmUps).measurementIterations(iterations);
      try {
        timings.addAll(new Runner(options.build()).run());
      } catch (RunnerException e) {
        // JMH keeps what went wrong in the fork as a suppressed exception of the cause.
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        Throwable why = cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
        return Sample.unmeasured(job, Ending.CRASHED, String.valueOf(why.getMessage()));
      }
      List<Sample> all = SampleCsv.read(csv);
      Sample median =
          all.stream()
              .skip(warmUps)
              .sorted(Comparator.comparingDouble(each -> each.cost().seconds()))
              .toList()
              .get(iterations / 2);
      return all.stream().filter(each -> !each.isSolved()).findFirst().orElse(median);
    }
  }

  private ChainedOptionsBuilder options(Job job, Path csv, RunFolder folder) {
    return new OptionsBuilder()
        .include(SearchBenchmark.class.getName())
        .param("row", job.row())
        .param("engine", requireNonNull(enginesByLabel.get(job.engine())))
        .param("solver", job.solver().isEmpty() ? "" : solvers.of(job).text())
        .param("seed", "" + job.seed())
        .param("limitMillis", "" + timeLimit.toMillis())
        .param("tuning", "" + solvers.isTuned())
        .jvmArgs(Child.javaOptions(folder).toArray(String[]::new))
        .jvmArgsAppend("-D" + SearchBenchmark.CSV + "=" + csv)
        // The search keeps its own time limit, so JMH's must not come first.
        .timeout(TimeValue.seconds(timeLimit.toSeconds() + 3600))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}
