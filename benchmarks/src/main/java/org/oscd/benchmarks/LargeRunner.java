package org.oscd.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "large",
    description =
        "Time whole search and verify commands, in turn with another oscd and a baseline.")
final class LargeRunner implements Callable<Integer> {
  private static final String OURS = "oscd";
  private static final String OTHER = "other oscd";
  private static final String BASELINE = "baseline";
  private static final Pattern SEARCH_SECONDS =
      Pattern.compile("\"searchSeconds\"\\s*:\\s*([\\d.eE+-]+)");

  /** One command. Its times and memory are infinite if it failed. */
  private record Run(
      String row,
      String program,
      String task,
      long seed,
      String outcome,
      double search,
      double whole,
      double peak) {}

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "N:S:KIND",
      defaultValue =
          "19:10:edge-disjoint,23:12:edge-disjoint,21:11:almost-orthogonal,20:11:orthogonal")
  List<String> rows;

  @Option(names = "--threads", split = ",", paramLabel = "T", defaultValue = "1,2")
  List<Integer> threads;

  @Option(names = "--seeds", split = ",", paramLabel = "K", defaultValue = "1,2,3")
  List<Long> seeds;

  @Option(
      names = "--oscd",
      paramLabel = "LAUNCHER",
      defaultValue = "${sys:oscd.command:-oscd}",
      description = "The oscd to measure.")
  String oscd;

  @Option(
      names = "--beside",
      paramLabel = "LAUNCHER",
      description = "Another oscd, such as an earlier release.")
  @Nullable String beside;

  @Option(
      names = "--baseline",
      paramLabel = "PROGRAM",
      description = "Run as PROGRAM N S SEED on the edge-disjoint rows with prime n.")
  @Nullable String baseline;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "20m",
      description = "For each command.")
  Duration limit;

  @Mixin Results results;

  private final List<Run> runs = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    rows.forEach(Row::parse);
    Path folder = results.newFolder("large");
    try (CSVPrinter csv = Results.csv(folder.resolve("commands.csv"))) {
      csv.printRecord(
          "row",
          "program",
          "task",
          "seed",
          "outcome",
          "search_seconds",
          "whole_seconds",
          "peak_mb");
      for (String row : rows) {
        for (long seed : seeds) {
          int before = runs.size();
          measure(row, seed, folder);
          for (Run run : runs.subList(before, runs.size())) {
            csv.printRecord(
                row,
                run.program(),
                run.task(),
                seed,
                run.outcome(),
                cell(run.search()),
                cell(run.whole()),
                cell(run.peak()));
          }
          csv.flush();
        }
      }
    }
    Results.publish(report(), folder);
    return runs.stream()
            .anyMatch(run -> run.program().equals(OURS) && run.outcome().equals("failed"))
        ? 2
        : 0;
  }

  private void measure(String row, long seed, Path folder)
      throws IOException, InterruptedException {
    Problem problem = Row.parse(row).problem();
    if (baseline != null
        && problem.kind() == Kind.EDGE_DISJOINT
        && BigInteger.valueOf(problem.n()).isProbablePrime(30)) {
      time(
          row,
          BASELINE,
          "search",
          seed,
          List.of(baseline, "" + problem.n(), "" + problem.s(), "" + seed));
    }
    measure(row, seed, OURS, oscd, folder);
    if (beside != null) {
      measure(row, seed, OTHER, beside, folder);
    }
  }

  private void measure(String row, long seed, String program, String launcher, Path folder)
      throws IOException, InterruptedException {
    Row parsed = Row.parse(row);
    Path file = folder.resolve("family.scd").toAbsolutePath();
    for (int count : threads) {
      Files.deleteIfExists(file);
      String options =
          "search "
              + parsed.options()
              + " --seed "
              + seed
              + " --threads "
              + count
              + " -q --json -o";
      time(
          row,
          program,
          "search, " + count + (count == 1 ? " thread" : " threads"),
          seed,
          command(launcher, options, file));
    }
    if (Files.exists(file)) {
      time(row, program, "verify", seed, command(launcher, "verify " + parsed.kindOptions(), file));
      Files.delete(file);
    }
  }

  private static List<String> command(String launcher, String options, Path file) {
    return Stream.of(List.of(launcher), List.of(options.split(" ", -1)), List.of(file.toString()))
        .flatMap(List::stream)
        .toList();
  }

  private void time(String row, String program, String task, long seed, List<String> command)
      throws IOException, InterruptedException {
    System.err.print(row + ", " + program + ", " + task + ", seed " + seed + ": ");
    Child child = Child.run(command, limit);
    if (child.exitedWith(0)) {
      Matcher told = SEARCH_SECONDS.matcher(child.output());
      double search =
          program.equals(BASELINE)
              ? child.seconds()
              : told.find() ? Double.parseDouble(told.group(1)) : Double.NaN;
      runs.add(
          new Run(
              row,
              program,
              task,
              seed,
              "done",
              search,
              child.seconds(),
              (double) child.peakMegabytes()));
      System.err.println(cell(child.seconds()) + " s");
    } else {
      double never = Double.POSITIVE_INFINITY;
      String outcome = child.code().isEmpty() ? Sample.TIME_OUT : "failed";
      runs.add(new Run(row, program, task, seed, outcome, never, never, never));
      System.err.println(outcome + ". " + child.lastError());
    }
  }

  private String report() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "problem",
            "command",
            "done",
            "search, s",
            "whole, s",
            "peak MB",
            "search / baseline",
            "whole / baseline",
            "other's whole / ours",
            "other's MB / ours",
            "speed-up by threads"));
    for (List<Run> same :
        Markdown.groups(runs, run -> run.row() + " " + run.program() + " " + run.task()).values()) {
      Run first = same.get(0);
      boolean searches = first.task().startsWith("search,");
      double base = searches ? median(first.row(), BASELINE, "search", Run::whole) : Double.NaN;
      double search = median(first.row(), first.program(), first.task(), Run::search);
      double whole = median(first.row(), first.program(), first.task(), Run::whole);
      double peak = median(first.row(), first.program(), first.task(), Run::peak);
      boolean ours = first.program().equals(OURS);
      lines.add(
          List.of(
              first.row(),
              first.program() + ": " + first.task(),
              same.stream().filter(run -> Double.isFinite(run.whole())).count() + "/" + same.size(),
              cell(search),
              cell(whole),
              cell(peak),
              cell(search / base),
              cell(whole / base),
              ours ? cell(median(first.row(), OTHER, first.task(), Run::whole) / whole) : "",
              ours ? cell(median(first.row(), OTHER, first.task(), Run::peak) / peak) : "",
              searches
                  ? cell(
                      median(first.row(), first.program(), "search, 1 thread", Run::whole) / whole)
                  : ""));
    }
    return Markdown.table(lines);
  }

  private double median(String row, String program, String task, ToDoubleFunction<Run> figure) {
    return Markdown.median(
        runs.stream()
            .filter(
                run ->
                    run.row().equals(row)
                        && run.program().equals(program)
                        && run.task().equals(task))
            .mapToDouble(figure));
  }

  private static String cell(double value) {
    return Double.isFinite(value) && value > 0 ? Markdown.number(value) : "";
  }
}
