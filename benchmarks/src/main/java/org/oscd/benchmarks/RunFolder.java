package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.oscd.OscdException;
import org.oscd.benchmarks.Fact.Section;

/**
 * The folder of one run, or of one shard of it. Apart from the report it holds
 *
 * <ul>
 *   <li>{@code jobs.csv}, the jobs of the whole run, those of other shards too;
 *   <li>{@code setup.csv}, the {@link Fact}s;
 *   <li>{@code command.csv}, the working directory and the arguments of the last start;
 *   <li>{@code done/K.csv}, the samples of the K-th job once it is done, and for a search {@code
 *       done/K.json} with JMH's record.
 * </ul>
 *
 * <p>Each file appears whole or not at all, so a run can be killed at any moment.
 */
record RunFolder(Path path) {
  /**
   * Says whether a run was started here. The list of jobs is the last thing that a start writes.
   */
  boolean holdsRun() {
    return Files.isRegularFile(path.resolve("jobs.csv"));
  }

  /**
   * Keeps other runs out until the returned channel is closed, or this process ends.
   *
   * @throws OscdException if another run has the folder
   */
  FileChannel lock() throws IOException {
    Files.createDirectories(path.resolve("done"));
    FileChannel channel =
        FileChannel.open(
            path.resolve("done/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (IOException e) {
      return channel; // Some cluster file systems have no locks, and a run can do without.
    }
    channel.close();
    throw new OscdException(
        "another run is working in " + path + "; each shard needs a folder of its own");
  }

  /**
   * Notes the start of a run, or that one goes on.
   *
   * @throws OscdException if the folder holds a run with other jobs, rules, inputs or solvers
   */
  void start(List<Job> jobs, List<Fact> facts, List<String> arguments) {
    List<Fact> all = new ArrayList<>(holdsRun() ? facts() : List.of());
    all.addAll(facts);
    List<String> changes = Fact.conflicts(all, Section.RULE, Section.INPUT, Section.VERSION);
    if (holdsRun() && !cells(jobs()).equals(cells(jobs))) {
      changes.add("the list of jobs");
    }
    if (!changes.isEmpty()) {
      throw new OscdException(
          "cannot resume " + path + ", as its run differs in " + String.join(" and ", changes));
    }
    Csv.write(
        path.resolve("setup.csv"),
        "section,name,value",
        all.stream().distinct().toList(),
        fact -> List.of(fact.section(), fact.name(), fact.value()));
    Csv.write(
        path.resolve("command.csv"),
        "word",
        Stream.concat(Stream.of(workingDirectory()), arguments.stream()).toList(),
        List::of);
    Csv.write(path.resolve("jobs.csv"), "row,engine,solver,seed", jobs, Job::cells);
  }

  /**
   * Returns the arguments of the last start.
   *
   * @throws OscdException if that was in another directory, where its paths meant other files
   */
  List<String> arguments() {
    List<String> words = Csv.read(path.resolve("command.csv"), line -> line.get(0));
    if (!words.get(0).equals(workingDirectory())) {
      throw new OscdException(
          path + " was started in " + words.get(0) + "; resume it there, or give all its options");
    }
    return words.subList(1, words.size());
  }

  List<Job> jobs() {
    return Csv.read(path.resolve("jobs.csv"), Job::of);
  }

  List<Fact> facts() {
    return Csv.read(
        path.resolve("setup.csv"),
        line ->
            new Fact(Section.valueOf(line.get("section")), line.get("name"), line.get("value")));
  }

  /** Returns the file for the samples of a job, given its index in the list of jobs. */
  Path samplesOf(int job) {
    return path.resolve("done/" + (job + 1) + ".csv");
  }

  /** Returns the file for JMH's record of a job. */
  Path jmhRecordOf(int job) {
    return path.resolve("done/" + (job + 1) + ".json");
  }

  private static List<List<Object>> cells(List<Job> jobs) {
    return jobs.stream().map(Job::cells).toList();
  }

  private static String workingDirectory() {
    return Path.of("").toAbsolutePath().toString();
  }
}
