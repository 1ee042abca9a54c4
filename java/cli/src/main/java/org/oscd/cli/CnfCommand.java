package org.oscd.cli;

import java.nio.file.Path;
import org.oscd.output.FileType;
import org.oscd.search.Formula;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cnf",
    sortOptions = false,
    description =
        "Write the formula of the paper engine (the default) or the exact engine as DIMACS.")
final class CnfCommand extends Subcommand {
  @Mixin FormulaOptions options;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write (default: standard output). .gz, .xz or .bz2 compresses.")
  Path file = Streams.DASH;

  CnfCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    Streams.requireWritable(file, FileType.FORMULA);
    Formula formula = options.search().formula();
    formula
        .obstacle()
        .ifPresent(reason -> streams.say("this formula leads to no family: " + reason));
    streams.write(file, formula::writeTo);
    streams.say(
        formula.variables()
            + " variables and "
            + formula.clauses()
            + " clauses for "
            + formula.problem());
    return Exit.YES;
  }
}
