package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.oscd.cli.Converters;
import org.oscd.draw.Svg;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    sortOptions = false,
    description = "Print the paper's Table 2 with ours beside it.")
final class TableRunner implements Callable<Integer> {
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
      defaultValue = "paper,paper-improved,layered,matching")
  List<String> engines;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "SOLVER",
      defaultValue = "cadical",
      description = "Names, or paths of IPASIR libraries.")
  List<String> solvers;

  @Option(names = "--seeds", split = ",", paramLabel = "K", defaultValue = "0,1,2")
  List<Long> seeds;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "20s",
      description = "For each search.")
  Duration timeLimit;

  @Option(
      names = "--paper-hours",
      description = "Allow each search five hours, which is more than the paper's longest.")
  boolean paperHours;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      defaultValue = "benchmark-results",
      description = "Each run makes a new folder in here.")
  Path output;

  @Override
  public Integer call() throws IOException {
    rows.forEach(Row::parse);
    solvers.forEach(SolverLibrary::load);
    engines.stream()
        .filter(engine -> !engine.equals(SearchBenchmark.IMPROVED))
        .forEach(engine -> Converters.named(Engine.values(), engine));
    Duration limit = paperHours ? Duration.ofHours(5) : timeLimit;
    Path folder = Files.createTempDirectory(Files.createDirectories(output), "table-");
    Path csv = folder.resolve("searches.csv");
    Sample.startCsv(csv);
    List<RunResult> timings = new ArrayList<>();
    for (String row : rows) {
      for (String engine : engines) {
        for (String solver : engine.equals("matching") ? solvers.subList(0, 1) : solvers) {
          for (long seed : seeds) {
            System.err.println(
                row
                    + ", "
                    + engine
                    + (engine.equals("matching") ? "" : " on " + solver)
                    + ", seed "
                    + seed);
            timings.addAll(measure(row, engine, solver, seed, limit, csv));
          }
        }
      }
    }
    ResultFormatFactory.getInstance(ResultFormatType.JSON, folder.resolve("jmh.json").toString())
        .writeOut(timings);
    List<Sample> samples = Sample.readCsv(csv);
    Files.writeString(folder.resolve("cactus.svg"), Svg.of(CactusPlot.of(samples, limit)));
    String table = TableReport.of(samples, limit);
    Files.writeString(folder.resolve("table.md"), table);
    System.out.print(table);
    System.err.println("wrote table.md, searches.csv, jmh.json and cactus.svg to " + folder);
    return samples.stream().anyMatch(sample -> sample.outcome().equals("error")) ? 2 : 0;
  }

  private static Collection<RunResult> measure(
      String row, String engine, String solver, long seed, Duration limit, Path csv)
      throws IOException {
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(SearchBenchmark.class.getName())
                  .param("row", row)
                  .param("engine", engine)
                  .param("solver", solver)
                  .param("seed", "" + seed)
                  .param("limitMillis", "" + limit.toMillis())
                  .jvmArgsAppend("-D" + SearchBenchmark.CSV + "=" + csv.toAbsolutePath())
                  .timeout(TimeValue.seconds(limit.toSeconds() + 3600))
                  .shouldFailOnError(true)
                  .verbosity(VerboseMode.SILENT)
                  .build())
          .run();
    } catch (RunnerException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      System.err.println(
          "  failed: "
              + (cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause).getMessage());
      new Sample(row, engine, solver, seed, "error", 0, 0, 0, 0, 0).appendTo(csv);
      return List.of();
    }
  }
}
