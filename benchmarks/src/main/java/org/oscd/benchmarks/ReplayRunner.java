package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.oscd.OscdException;
import org.oscd.ipasir.process.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description =
        "Give the calls of traces, or DIMACS formulas, to each solver and check the answers.")
final class ReplayRunner implements Callable<Integer> {
  /** After the limit, a solver gets this long to stop by itself. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A trace of 'oscd search --trace', other incremental CNF, or a DIMACS formula; - is"
              + " standard input.")
  List<Path> files;

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "SOLVER",
      defaultValue = "cadical,minisat",
      description = Contestant.HELP)
  List<String> solvers;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "5m",
      description = "For each file and solver.")
  Duration limit;

  @Mixin Results results;

  @Override
  public Integer call() throws IOException, InterruptedException {
    solvers.forEach(Contestant::load);
    Path folder = results.newFolder("replay");
    Path replaysCsv = folder.resolve("replays.csv");
    Path callsCsv = folder.resolve("calls.csv");
    Sample.writeCsv(List.of(), replaysCsv);
    Sample.writeCsv(List.of(), callsCsv);
    boolean distinct = files.stream().map(Path::getFileName).distinct().count() == files.size();
    for (Path file : files) {
      String name =
          file.toString().equals("-")
              ? "standard input"
              : String.valueOf(distinct ? file.getFileName() : file);
      try (Workspace scratch = Workspace.open()) {
        Optional<Path> readable = ReplayInput.checked(file, scratch.file("input"));
        if (readable.isEmpty()) {
          Sample.failed(name, "", "", 0, Sample.NO_CALL, "there is nothing to replay")
              .appendTo(replaysCsv);
          continue;
        }
        for (String solver : solvers) {
          replay(name, readable.get(), solver, replaysCsv, callsCsv);
        }
      } catch (OscdException e) {
        System.err.println("benchmarks: " + e.getMessage());
        Sample.failed(name, "", "", 0, Sample.BAD_FILE, String.valueOf(e.getMessage()))
            .appendTo(replaysCsv);
      }
    }
    List<Sample> calls =
        Sample.crossChecked(Sample.readCsv(callsCsv), call -> call.row() + " " + call.seed());
    List<Sample> replays =
        Sample.readCsv(replaysCsv).stream().map(replay -> withCalls(replay, calls)).toList();
    Sample.writeCsv(calls, callsCsv);
    Sample.writeCsv(replays, replaysCsv);
    new Plots(calls, "calls").writeTo(folder);
    TableReport report = new TableReport(replays, limit);
    Results.publish(report.rows("calls") + "\n" + report.summary(), folder);
    return replays.stream().anyMatch(Sample::isFault) ? 2 : 0;
  }

  /** Replays a file on one solver, in a JVM of its own which adds the rows to the CSV files. */
  private void replay(String name, Path file, String solver, Path replaysCsv, Path callsCsv)
      throws IOException, InterruptedException {
    System.err.println(name + " on " + solver);
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(SearchBenchmark.javaOptions(replaysCsv.resolveSibling("")));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Replay.class.getName(),
            name,
            solver,
            "" + limit.toMillis(),
            replaysCsv.toString(),
            callsCsv.toString(),
            file.toString()));
    int before = Sample.readCsv(replaysCsv).size();
    Child child = Child.run(command, limit.plus(GRACE));
    if (child.exitedWith(Replay.BAD_FILE)) {
      throw new OscdException(child.lastError());
    }
    if (Sample.readCsv(replaysCsv).size() == before) {
      Sample.failed(
              name,
              "",
              solver,
              0,
              child.code().isEmpty() ? Sample.TIME_OUT : Sample.CRASHED,
              child.code().isEmpty()
                  ? "it did not stop when asked"
                  : "its process ended with code " + child.code().getAsInt())
          .appendTo(replaysCsv);
    }
  }

  /** Only the other solvers can show up a wrong answer to a call that has no recorded one. */
  private static Sample withCalls(Sample replay, List<Sample> calls) {
    return calls.stream()
        .filter(
            call ->
                call.isFault()
                    && !replay.isFault()
                    && call.row().equals(replay.row())
                    && call.solver().equals(replay.solver()))
        .findFirst()
        .map(call -> replay.wrong("at call " + call.seed() + " " + call.note()))
        .orElse(replay);
  }
}
