package org.oscd.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Joins the folders of shards, or of separate runs under the same rules. */
@Command(
    name = "report",
    description = "Make one report of several folders of results, such as the shards of a run.")
final class ReportRunner implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "A folder of table, replay or large, whose run need not have finished.")
  List<Path> folders;

  @Mixin OutputOption output;

  @Override
  public Integer call() throws IOException {
    return new Report(folders.stream().distinct().map(RunFolder::new).toList())
        .publishIn(output.newFolder("report"));
  }
}
