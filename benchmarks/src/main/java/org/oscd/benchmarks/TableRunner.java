package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.oscd.OscdException;
import org.oscd.ipasir.process.Workspace;
import org.oscd.search.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    description = "Compare engines and solvers on searches, beside the paper's Table 2.")
final class TableRunner implements Callable<Integer> {
  /** One search. The solver is empty for an engine that has none. */
  private record Task(String row, String engine, String solver, long seed) {}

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

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "SOLVER",
      defaultValue = "cadical",
      description = Contestant.HELP)
  List<String> solvers;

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

  @Mixin Results results;

  private final List<RunResult> timings = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    solvers.forEach(Contestant::load);
    Set<String> chosen = new LinkedHashSet<>(engines);
    if (paperHours) {
      chosen.add(SearchBenchmark.AT_ONCE);
      timeLimit = Duration.ofHours(5);
    }
    List<Task> tasks = new ArrayList<>();
    for (String row : rows) {
      for (String engine : chosen) {
        Search search = SearchBenchmark.search(row, engine);
        search
            .whyRefused()
            .ifPresent(
                reason -> {
                  throw new OscdException(row + ", " + engine + ": " + reason);
                });
        for (String solver : search.usesSolver() ? solvers : List.of("")) {
          seeds.forEach(seed -> tasks.add(new Task(row, engine, solver, seed)));
        }
      }
    }
    Path folder = results.newFolder("table");
    Path csv = folder.resolve("searches.csv");
    Sample.writeCsv(List.of(), csv);
    for (Task task : tasks) {
      System.err.print(
          task.row()
              + ", "
              + task.engine()
              + (task.solver().isEmpty() ? "" : " on " + task.solver())
              + ", seed "
              + task.seed()
              + ": ");
      Sample sample = measure(task, folder);
      if (Workspace.isShuttingDown()) {
        return 2; // A signal has ended the search, which is no fault of its solver.
      }
      System.err.println(sample.outcome() + ", " + Markdown.number(sample.seconds()) + " s");
      sample.appendTo(csv);
    }
    ResultFormatFactory.getInstance(ResultFormatType.JSON, folder.resolve("jmh.json").toString())
        .writeOut(timings);
    List<Sample> samples = Sample.crossChecked(Sample.readCsv(csv), Sample::row);
    Sample.writeCsv(samples, csv);
    new Plots(samples, "searches").writeTo(folder);
    TableReport report = new TableReport(samples, timeLimit);
    boolean paper = chosen.contains("paper") || chosen.contains(SearchBenchmark.AT_ONCE);
    Results.publish(
        report.rows("rounds") + (paper ? TableReport.sizes(rows) : "") + "\n" + report.summary(),
        folder);
    return samples.stream().anyMatch(Sample::isFault) ? 2 : 0;
  }

  /** A search of under a second is mostly class loading, so it runs again in a warm JVM. */
  private Sample measure(Task task, Path folder) throws IOException {
    Sample cold = fork(task, 0, 1, folder);
    if (!cold.isSolved() || cold.seconds() >= 1) {
      return cold;
    }
    Sample warm = fork(task, (int) Math.max(1, Math.min(20, 1 / cold.seconds())), 3, folder);
    return warm.isSolved() ? cold.timedAs(warm) : warm;
  }

  /** Returns the median of the iterations after the warm-up, of which there is an odd number. */
  private Sample fork(Task task, int warmUps, int iterations, Path folder) throws IOException {
    Path csv = folder.resolve("iterations.csv");
    Sample.writeCsv(List.of(), csv);
    try {
      timings.addAll(
          new Runner(
                  new OptionsBuilder()
                      .include(SearchBenchmark.class.getName())
                      .param("row", task.row())
                      .param("engine", task.engine())
                      .param("solver", task.solver())
                      .param("seed", "" + task.seed())
                      .param("limitMillis", "" + timeLimit.toMillis())
                      .warmupIterations(warmUps)
                      .measurementIterations(iterations)
                      .jvmArgs(SearchBenchmark.javaOptions(folder).toArray(String[]::new))
                      .jvmArgsAppend("-D" + SearchBenchmark.CSV + "=" + csv.toAbsolutePath())
                      .timeout(TimeValue.seconds(timeLimit.toSeconds() + 3600))
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .run());
      List<Sample> all = Sample.readCsv(csv);
      return all.stream()
          .filter(each -> !each.isSolved())
          .findFirst()
          .orElseGet(
              () ->
                  all.stream()
                      .skip(warmUps)
                      .sorted(Comparator.comparingDouble(Sample::seconds))
                      .toList()
                      .get(iterations / 2));
    } catch (RunnerException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String why =
          String.valueOf(
              (cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause).getMessage());
      return Sample.failed(
          task.row(),
          SearchBenchmark.label(task.engine()),
          task.solver(),
          task.seed(),
          Sample.CRASHED,
          why);
    } finally {
      Files.delete(csv);
    }
  }
}
