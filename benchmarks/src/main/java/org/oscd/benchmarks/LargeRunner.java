package org.oscd.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.benchmarks.Fact.Section;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.ipasir.process.Workspace;
import org.oscd.symmetry.Primes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the real launcher from start to exit. One job is all commands of one program and seed. */
@Command(
    name = "large",
    description =
        "Time whole search and verify commands, in turn with another oscd and a baseline.")
final class LargeRunner extends JobRunner {
  static final String OURS = "oscd";
  static final String OTHER = "other oscd";
  static final String BASELINE = "baseline";
  static final String VERIFY = "verify";

  /** The name in reports of the baseline's search. The baseline has no option for threads. */
  static final String SEARCH = "search";

  private static final Pattern SEARCH_SECONDS =
      Pattern.compile("\"searchSeconds\"\\s*:\\s*([\\d.eE+-]+)");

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

  /** Returns the name in reports of a search on so many threads. */
  static String searchOn(int threads) {
    return SEARCH + ", " + threads + (threads == 1 ? " thread" : " threads");
  }

  @Override
  List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (String row : rows) {
      Problem problem = Row.parse(row).problem();
      for (long seed : seeds) {
        if (baseline != null
            && problem.kind() == Kind.EDGE_DISJOINT
            && Primes.isPrime(problem.n())) {
          jobs.add(new Job(row, "", BASELINE, seed));
        }
        launchers().keySet().forEach(program -> jobs.add(new Job(row, "", program, seed)));
      }
    }
    return jobs;
  }

  private Map<String, String> launchers() {
    Map<String, String> launchers = new LinkedHashMap<>(Map.of(OURS, oscd));
    if (beside != null) {
      launchers.put(OTHER, beside);
    }
    return launchers;
  }

  @Override
  List<Fact> facts() throws IOException, InterruptedException {
    List<Fact> facts = new ArrayList<>(List.of(Fact.limit(limit), Fact.rule("threads", threads)));
    for (Map.Entry<String, String> launcher : launchers().entrySet()) {
      // This also makes a checkout build itself before it is timed.
      String version = Child.run(List.of(launcher.getValue(), "--version"), limit).output().strip();
      facts.add(new Fact(Section.VERSION, "launcher of " + launcher.getKey(), version));
    }
    return facts;
  }

  @Override
  List<Sample> measure(Job job, Workspace scratch, RunFolder folder, int index)
      throws IOException, InterruptedException {
    Row row = Row.parse(job.row());
    if (job.solver().equals(BASELINE)) {
      String numbers = row.problem().n() + " " + row.problem().s() + " " + job.seed();
      return List.of(time(job, SEARCH, requireNonNull(baseline), numbers));
    }
    String launcher = requireNonNull(launchers().get(job.solver()));
    Path file = scratch.file("family.scd");
    List<Sample> samples = new ArrayList<>();
    for (int count : threads) {
      Files.deleteIfExists(file);
      String options = row.options() + " --seed " + job.seed() + " --threads " + count;
      samples.add(
          time(job, searchOn(count), launcher, "search " + options + " -q --json -o", file));
    }
    if (Files.exists(file)) {
      samples.add(time(job, VERIFY, launcher, "verify " + row.kindOptions(), file));
    }
    return samples;
  }

  /** Runs and times a program. Its arguments are the words, split at spaces, and then the files. */
  private Sample time(Job job, String task, String program, String words, Path... files)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(words.split(" ", -1)));
    Stream.of(files).forEach(file -> command.add(file.toString()));
    Child child = Child.run(command, limit);
    Job timed = new Job(job.row(), task, job.solver(), job.seed());
    if (!child.exitedWith(0)) {
      return Sample.unmeasured(
          timed, child.code().isEmpty() ? Ending.TIME_OUT : Ending.FAILED, child.lastError());
    }
    Sample.Cost whole = child.cost();
    Matcher told = SEARCH_SECONDS.matcher(child.output());
    double search =
        task.equals(SEARCH) ? whole.seconds() : told.find() ? Double.parseDouble(told.group(1)) : 0;
    Sample.Cost cost =
        new Sample.Cost(
            whole.seconds(), search, whole.cpuSeconds(), whole.seconds(), whole.peakMegabytes());
    return new Sample(timed, Ending.DONE, Sample.Work.NONE, cost, "");
  }
}
