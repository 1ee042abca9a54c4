package org.oscd.benchmarks;

import org.oscd.cli.Converters;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    subcommands = {TableRunner.class, LoadingRunner.class})
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs a benchmark and exits. */
  public static void main(String[] args) {
    CommandLine line =
        Converters.register(new CommandLine(new Benchmarks()))
            .setExecutionExceptionHandler(
                (e, unusedLine, unusedResult) -> {
                  System.err.println("benchmarks: " + e.getMessage());
                  return 2;
                });
    System.exit(line.execute(args));
  }
}
