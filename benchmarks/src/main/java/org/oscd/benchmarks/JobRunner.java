package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.ipasir.process.Workspace;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that measures a list of jobs. It can be stopped and resumed, and run in shards. */
abstract class JobRunner implements Callable<Integer> {
  static final String RESUME = "--resume";

  /**
   * Ctrl-C, or a scheduler's TERM, goes to all our processes and may reach the one that measures
   * first. So a failure is believed only if we are still running this much later. It is a guess.
   */
  private static final long SIGNAL_MILLIS = 300;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      defaultValue = "1/1",
      description = "Run only the K-th of N parts, counted from 1. 'report' joins the parts.")
  Shard shard;

  @Option(
      names = RESUME,
      paramLabel = "FOLDER",
      description =
          "Work in this very folder, and skip the jobs that are done there. With no other option,"
              + " the folder's own options are used.")
  @Nullable Path resume;

  @Mixin OutputOption output;
  @Spec CommandSpec spec;

  /** Checks the options, and returns all jobs in the order in which they are to run. */
  abstract List<Job> jobs();

  /** Returns the rules of this run, and the versions of what it measures. */
  abstract List<Fact> facts() throws IOException, InterruptedException;

  /**
   * Measures one job. The last sample tells how the job ended.
   *
   * @param scratch for files that are needed only until the next question
   * @param index of the job in the folder's list
   */
  abstract List<Sample> measure(Job job, Workspace scratch, RunFolder folder, int index)
      throws IOException, InterruptedException;

  @Override
  @SuppressWarnings("try") // The lock is only held.
  public Integer call() throws IOException, InterruptedException {
    List<Job> jobs = jobs().stream().distinct().toList();
    List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
    List<Fact> facts = new ArrayList<>(List.of(Fact.rule(Fact.BENCHMARK, spec.name())));
    facts.addAll(facts());
    facts.addAll(Fact.ofThisStart(arguments));
    RunFolder folder = new RunFolder(resume != null ? resume : output.newFolder(spec.name()));
    try (FileChannel lock = folder.lock()) {
      folder.start(jobs, facts, withoutResume(arguments));
      List<Integer> share = shard.share(jobs);
      List<Integer> toDo = share.stream().filter(i -> !Files.exists(folder.samplesOf(i))).toList();
      System.err.printf(
          Locale.ROOT,
          "%d of %d jobs to do; after a stop, go on with: %s%n",
          toDo.size(),
          share.size(),
          Fact.command(List.of(RESUME, folder.path().toString())));
      for (List<Integer> question : Markdown.groups(toDo, i -> jobs.get(i).question()).values()) {
        try (Workspace scratch = Workspace.open()) {
          for (int index : question) {
            run(jobs.get(index), scratch, folder, index);
          }
        }
      }
      return new Report(List.of(folder)).publishIn(folder.path());
    }
  }

  private void run(Job job, Workspace scratch, RunFolder folder, int index)
      throws IOException, InterruptedException {
    System.err.print(job + ": ");
    List<Sample> samples = measure(job, scratch, folder, index);
    if (!samples.stream().allMatch(Sample::isSolved)) {
      Thread.sleep(SIGNAL_MILLIS);
    }
    if (Workspace.isShuttingDown()) {
      throw new InterruptedException("stopped by a signal");
    }
    SampleCsv.write(folder.samplesOf(index), samples);
    Sample last = samples.get(samples.size() - 1);
    System.err.println(
        last.ending()
            + ", "
            + (last.note().isEmpty() ? Markdown.seconds(last.cost().seconds()) : last.note()));
  }

  /** Returns the arguments without the option --resume and its folder. */
  static List<String> withoutResume(List<String> arguments) {
    return IntStream.range(0, arguments.size())
        .filter(i -> i == 0 || !arguments.get(i - 1).equals(RESUME))
        .mapToObj(arguments::get)
        .filter(word -> !word.equals(RESUME) && !word.startsWith(RESUME + "="))
        .toList();
  }
}
