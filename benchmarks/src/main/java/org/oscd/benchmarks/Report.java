package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oscd.OscdException;
import org.oscd.benchmarks.Fact.Section;

/** The results of one or more folders, written as table.md, CSV files and plots. */
final class Report {
  private final List<Fact> facts;

  /** The samples, in the order of their jobs. */
  private final List<Sample> samples;

  /** JMH's records of the jobs that have one. */
  private final List<Path> jmhRecords = new ArrayList<>();

  private final int jobs;
  private final int jobsMissing;

  /** What tables and plots call each contestant. */
  private final Map<String, String> labels;

  /**
   * Reads the folders.
   *
   * @throws OscdException if their results cannot be compared, or two have done the same job
   */
  Report(List<RunFolder> folders) {
    for (RunFolder folder : folders) {
      if (!folder.holdsRun()) {
        throw new OscdException(
            folder.path() + " has no jobs.csv, so it is no folder of table, replay or large");
      }
    }
    facts = folders.stream().flatMap(folder -> folder.facts().stream()).distinct().toList();
    List<String> conflicts = Fact.conflicts(facts, Section.RULE, Section.INPUT);
    if (!conflicts.isEmpty()) {
      throw new OscdException(
          "these runs cannot be compared, as they differ in " + String.join(" and ", conflicts));
    }
    Set<Job> planned = new LinkedHashSet<>();
    Map<Job, Path> done = new HashMap<>();
    for (RunFolder folder : folders) {
      List<Job> listed = folder.jobs();
      planned.addAll(listed);
      for (int k = 0; k < listed.size(); k++) {
        Path file = folder.samplesOf(k);
        Path twin = Files.exists(file) ? done.put(listed.get(k), file) : null;
        if (twin != null) {
          throw new OscdException(twin + " and " + file + " are both results of " + listed.get(k));
        }
        if (Files.exists(file) && Files.exists(folder.jmhRecordOf(k))) {
          jmhRecords.add(folder.jmhRecordOf(k));
        }
      }
    }
    jobs = planned.size();
    jobsMissing = jobs - done.size();
    // Each contestant's job gives the same sample for a bad file, and one of those is enough.
    samples =
        planned.stream()
            .flatMap(job -> Stream.ofNullable(done.get(job)))
            .flatMap(file -> SampleCsv.read(file).stream())
            .distinct()
            .toList();
    labels = Contestant.labels(planned.stream().map(Job::solver).toList());
  }

  /** Writes the report's files, prints table.md, and returns the exit code. */
  int publishIn(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    if (jobsMissing > 0) {
      text.append("This report is partial: " + jobsMissing + " of " + jobs + " jobs")
          .append(" are in other shards, or have not been run yet.\n\n");
    }
    boolean faulty =
        switch (rule(Fact.BENCHMARK)) {
          case "table" -> searches(folder, text);
          case "replay" -> replays(folder, text);
          default -> commands(folder, text);
        };
    text.append("\n## How this was measured\n\n").append(setup());
    Files.writeString(folder.resolve("table.md"), text);
    System.out.print(text);
    System.err.println("the results are in " + folder);
    return faulty ? 2 : 0;
  }

  /** Reports on a run of {@code table}, and returns whether there was a fault. */
  private boolean searches(Path folder, StringBuilder text) throws IOException {
    List<Sample> checked = CrossCheck.searches(samples);
    SampleCsv.write(folder.resolve("searches.csv"), checked);
    writeJmhRecords(folder.resolve("jmh.json"));
    List<Sample> searches = labelled(checked);
    RowTable rows = new RowTable(searches, limit());
    text.append(rows.markdown("rounds")).append(rows.sizes());
    return compare(searches, searches, "searches", folder, text);
  }

  /** Reports on a run of {@code replay}, and returns whether there was a fault. */
  private boolean replays(Path folder, StringBuilder text) throws IOException {
    List<Sample> checked = CrossCheck.replays(samples);
    List<Sample> calls = checked.stream().filter(each -> each.job().isCall()).toList();
    List<Sample> replays = checked.stream().filter(each -> !each.job().isCall()).toList();
    SampleCsv.write(folder.resolve("calls.csv"), calls);
    SampleCsv.write(folder.resolve("replays.csv"), replays);
    text.append(new RowTable(labelled(replays), limit()).markdown("calls"));
    return compare(
        labelled(replays), labelled(withUnreached(calls, replays)), "calls", folder, text);
  }

  /** Reports on a run of {@code large}, and returns whether a command of our oscd failed. */
  private boolean commands(Path folder, StringBuilder text) {
    LargeTable table = new LargeTable(samples);
    table.writeCsv(folder.resolve("commands.csv"));
    text.append(table.markdown()).append(notes(samples));
    return samples.stream()
        .anyMatch(
            run -> run.job().solver().equals(LargeRunner.OURS) && run.ending() == Ending.FAILED);
  }

  /**
   * Adds what searches and replays have in common: notes, scores, plots and settings.
   *
   * @param plotted the samples for the plots, which the noun names
   */
  private boolean compare(
      List<Sample> runs, List<Sample> plotted, String noun, Path folder, StringBuilder text)
      throws IOException {
    Scores scores = new Scores(runs, limit());
    Plots plots = new Plots(new Scores(plotted, limit()), noun);
    text.append(notes(runs));
    text.append("\n## Scores\n\n").append(scores.markdown()).append(Ranking.markdown(scores));
    text.append(plots.writeTo(folder)).append(settings(runs));
    return runs.stream().anyMatch(run -> run.ending().isFault());
  }

  /**
   * Adds, as unsolved, the calls that a solver never got to though another did. Otherwise the plots
   * would leave out just the calls on which the solvers differ most.
   */
  private static List<Sample> withUnreached(List<Sample> calls, List<Sample> replays) {
    Map<String, List<Sample>> byFile = Markdown.groups(calls, call -> call.job().row());
    Map<Job, Sample> all = new LinkedHashMap<>();
    for (Sample replay : replays) {
      for (Sample call : byFile.getOrDefault(replay.job().row(), List.of())) {
        Job job = replay.job().withSeed(call.job().seed());
        all.put(job, Sample.unmeasured(job, Ending.UNDECIDED, ""));
      }
    }
    calls.forEach(call -> all.put(call.job(), call));
    return List.copyOf(all.values());
  }

  private List<Sample> labelled(List<Sample> runs) {
    return runs.stream().map(run -> run.by(labels.getOrDefault(run.job().solver(), ""))).toList();
  }

  private static String notes(List<Sample> runs) {
    String notes =
        runs.stream()
            .filter(run -> !run.note().isEmpty())
            .map(
                run ->
                    "- " + run.job().withSeed(0) + ", " + run.ending() + ": " + run.note() + "\n")
            .distinct()
            .collect(Collectors.joining());
    return notes.isEmpty() ? "" : "\n" + notes;
  }

  /** Lists all that oscd set in each solver, in any of its runs. */
  private static String settings(List<Sample> runs) {
    List<List<String>> lines = new ArrayList<>();
    List<Sample> onSolvers = runs.stream().filter(run -> !run.job().solver().isEmpty()).toList();
    for (List<Sample> same : Markdown.groups(onSolvers, run -> run.job().method()).values()) {
      String all =
          same.stream()
              .flatMap(run -> Stream.of(run.work().settings().split(", ", -1)))
              .filter(setting -> !setting.isEmpty())
              .distinct()
              .collect(Collectors.joining(", "));
      lines.add(List.of(same.get(0).job().method(), all.isEmpty() ? "none" : all));
    }
    return lines.isEmpty()
        ? ""
        : "\n## Solver settings\n\n" + Markdown.table("method | settings made by oscd", 2, lines);
  }

  private String setup() {
    StringBuilder text = new StringBuilder();
    facts.stream()
        .filter(fact -> fact.section() != Section.INPUT)
        .sorted(Comparator.comparing(Fact::section))
        .forEach(fact -> text.append("- " + fact.name() + ": `" + fact.value() + "`\n"));
    labels.entrySet().stream()
        .filter(label -> !label.getKey().equals(label.getValue()))
        .sorted(Map.Entry.comparingByValue())
        .forEach(label -> text.append("- " + label.getValue() + " is `" + label.getKey() + "`\n"));
    for (String conflict : Fact.conflicts(facts, Section.VERSION, Section.MACHINE)) {
      text.append("\nTake care: the parts of this run differ in " + conflict + ".\n");
    }
    return text.toString();
  }

  /** Joins JSON arrays into one. */
  private void writeJmhRecords(Path file) throws IOException {
    StringJoiner all = new StringJoiner(",\n", "[\n", "\n]\n");
    for (Path record : jmhRecords) {
      String array = Files.readString(record).strip();
      String elements = array.substring(1, array.length() - 1).strip();
      if (!elements.isEmpty()) {
        all.add(elements);
      }
    }
    Files.writeString(file, all.toString());
  }

  private double limit() {
    return Double.parseDouble(rule(Fact.LIMIT));
  }

  private String rule(String name) {
    return facts.stream()
        .filter(fact -> fact.section() == Section.RULE && fact.name().equals(name))
        .map(Fact::value)
        .findFirst()
        .orElseThrow(() -> new OscdException("setup.csv is damaged: it names no " + name));
  }
}
