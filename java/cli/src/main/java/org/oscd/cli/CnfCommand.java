package org.oscd.cli;

import java.nio.file.Path;
import org.oscd.cube.Problem;
import org.oscd.engine.Formula;
import org.oscd.output.FileType;
import org.oscd.search.plan.Plan;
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
    Problem problem = options.problem();
    Plan plan = options.plan();
    Formula formula = plan.formula(Formula.VERSION, options.seed);
    plan.method()
        .obstacle()
        .ifPresent(reason -> streams.say("this formula leads to no family: " + reason));
    streams.write(file, formula::writeTo);
    streams.say(
        formula.encoding().cnf().variables()
            + " variables and "
            + formula.encoding().cnf().clauses()
            + " clauses for "
            + problem);
    return Exit.YES;
  }
}
