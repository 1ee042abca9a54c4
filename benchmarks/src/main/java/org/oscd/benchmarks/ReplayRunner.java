package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.benchmarks.Fact.Section;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.process.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Gives the same calls to each solver. Each file and solver gets a JVM, which runs {@link Replay}.
 */
@Command(
    name = "replay",
    description =
        "Give the calls of traces, or DIMACS formulas, to each solver and check the answers.")
final class ReplayRunner extends JobRunner {
  /** After the limit, a solver gets this long to stop by itself. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A trace of 'oscd search --trace', other incremental CNF, or a DIMACS formula; - is"
              + " standard input.")
  List<Path> files;

  @Mixin SolverOptions solvers = new SolverOptions("cadical", "minisat");

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "5m",
      description = "For each file and solver.")
  Duration limit;

  @Option(
      names = "--cut-short",
      paramLabel = "RULE",
      description =
          "What every solver does with a call that had no answer when it was recorded: budget (stop"
              + " after as many conflicts), skip, or solve. The default is budget if every solver"
              + " can, and else skip.")
  Replay.@Nullable CutShort cutShort;

  private final Map<String, Path> filesByName = new LinkedHashMap<>();

  /** The files that have been checked, each of which is read through only once. */
  private final Map<String, ReplayInput> inputs = new HashMap<>();

  @Override
  List<Job> jobs() {
    List<Path> distinct = files.stream().distinct().toList();
    boolean namesDiffer =
        distinct.stream().map(Path::getFileName).distinct().count() == distinct.size();
    for (Path file : distinct) {
      filesByName.put(
          file.toString().equals("-")
              ? "standard input"
              : String.valueOf(namesDiffer ? file.getFileName() : file),
          file);
    }
    List<Job> jobs = new ArrayList<>();
    for (String name : filesByName.keySet()) {
      solvers.contestants().forEach(solver -> jobs.add(new Job(name, "", solver.name(), 0)));
    }
    return jobs;
  }

  @Override
  List<Fact> facts() throws IOException {
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.limit(limit));
    facts.add(Fact.rule("calls that were cut short", cutShort().name().toLowerCase(Locale.ROOT)));
    facts.addAll(solvers.facts());
    for (Map.Entry<String, Path> file : filesByName.entrySet()) {
      if (Files.isRegularFile(file.getValue())) {
        facts.add(new Fact(Section.INPUT, file.getKey(), Files.size(file.getValue()) + " bytes"));
      }
    }
    return facts;
  }

  /** Returns the one rule for all contestants, so that they all make the same calls. */
  private Replay.CutShort cutShort() {
    Optional<Contestant> unable =
        solvers.contestants().stream()
            .filter(each -> !each.library().features().contains(Feature.CONFLICT_BUDGET))
            .findFirst();
    if (cutShort == Replay.CutShort.BUDGET && unable.isPresent()) {
      throw new OscdException(
          unable.get().name() + " has no conflict budget, so --cut-short must be skip or solve");
    }
    return Objects.requireNonNullElse(
        cutShort, unable.isEmpty() ? Replay.CutShort.BUDGET : Replay.CutShort.SKIP);
  }

  /** Returns a sample for each call, and then one for the whole replay. */
  @Override
  List<Sample> measure(Job job, Workspace scratch, RunFolder folder, int index)
      throws IOException, InterruptedException {
    ReplayInput input =
        inputs.computeIfAbsent(
            job.row(),
            name ->
                ReplayInput.check(requireNonNull(filesByName.get(name)), scratch.file("input")));
    if (!input.fault().isEmpty()) {
      return List.of(Sample.unmeasured(job.question(), Ending.BAD_FILE, input.fault()));
    }
    if (!input.hasCall()) {
      return List.of(
          Sample.unmeasured(job.question(), Ending.NO_CALL, "there is nothing to replay"));
    }
    Path csv = scratch.file("samples.csv");
    SampleCsv.write(csv, List.of());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(Child.javaOptions(folder));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Replay.class.getName()));
    command.addAll(
        new Replay.Order(
                job,
                solvers.of(job).text(),
                input.path(),
                limit,
                cutShort(),
                solvers.isTuned(),
                csv)
            .words());
    Child child = Child.run(command, limit.plus(GRACE));
    if (child.exitedWith(Replay.CANNOT_RUN)) {
      throw new OscdException(child.lastError());
    }
    List<Sample> samples = new ArrayList<>(SampleCsv.read(csv));
    if (samples.stream().allMatch(sample -> sample.job().isCall())) {
      boolean stopped = child.code().isEmpty();
      samples.add(
          Sample.unmeasured(
              job,
              stopped ? Ending.TIME_OUT : Ending.CRASHED,
              stopped
                  ? "it did not stop when asked"
                  : "its process ended with code " + child.code().getAsInt()));
    }
    return samples;
  }
}
