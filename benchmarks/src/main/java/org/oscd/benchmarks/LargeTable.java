package org.oscd.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The results of {@code large}: medians over the seeds, and their ratios. */
record LargeTable(List<Sample> samples) {
  void writeCsv(Path file) {
    Csv.write(
        file,
        "row,program,task,seed,outcome,search_seconds,whole_seconds,peak_mb,cpu_seconds",
        samples,
        run ->
            List.of(
                run.job().row(),
                run.job().solver(),
                run.job().engine(),
                run.job().seed(),
                run.ending(),
                cell(run.cost().solverSeconds()),
                cell(run.cost().seconds()),
                cell((double) run.cost().peakMegabytes()),
                cell(run.cost().cpuSeconds())));
  }

  String markdown() {
    return Markdown.table(
        "problem | command | done | search, s | whole, s | CPU, s | peak MB | search / baseline |"
            + " whole / baseline | other's whole / ours | other's MB / ours | speed-up by threads",
        2,
        samples.stream().map(run -> run.job().withSeed(0)).distinct().map(this::line).toList());
  }

  private List<String> line(Job command) {
    String row = command.row();
    boolean onThreads = !List.of(LargeRunner.VERIFY, LargeRunner.SEARCH).contains(command.engine());
    boolean ours = command.solver().equals(LargeRunner.OURS);
    Job baseline = new Job(row, LargeRunner.SEARCH, LargeRunner.BASELINE, 0);
    Job oneThread = new Job(row, LargeRunner.searchOn(1), command.solver(), 0);
    Job other = command.by(LargeRunner.OTHER);
    double search = median(command, Sample.Cost::solverSeconds);
    double whole = median(command, Sample.Cost::seconds);
    double peak = median(command, Sample.Cost::peakMegabytes);
    double base = onThreads ? median(baseline, Sample.Cost::seconds) : Double.NaN;
    return List.of(
        row,
        command.solver() + ": " + command.engine(),
        Scores.solved(runs(command).toList()),
        cell(search),
        cell(whole),
        cell(median(command, Sample.Cost::cpuSeconds)),
        cell(peak),
        cell(search / base),
        cell(whole / base),
        ours ? cell(median(other, Sample.Cost::seconds) / whole) : "",
        ours ? cell(median(other, Sample.Cost::peakMegabytes) / peak) : "",
        onThreads ? cell(median(oneThread, Sample.Cost::seconds) / whole) : "");
  }

  private Stream<Sample> runs(Job command) {
    return samples.stream().filter(run -> run.job().withSeed(0).equals(command));
  }

  /** A command that failed counts as infinitely costly. */
  private double median(Job command, ToDoubleFunction<Sample.Cost> figure) {
    return Markdown.median(
        runs(command)
            .mapToDouble(
                run ->
                    run.isSolved() ? figure.applyAsDouble(run.cost()) : Double.POSITIVE_INFINITY));
  }

  private static String cell(double value) {
    return Double.isFinite(value) && value > 0 ? Markdown.number(value) : "";
  }
}
