package org.oscd.cli;

import java.nio.file.Path;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.Engine;
import org.oscd.search.Search;
import org.oscd.search.run.Formula;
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
      description = "Where to write (default: standard output). A name with .gz is compressed.")
  Path file = Streams.DASH;

  CnfCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    Streams.requireWritable(file);
    Problem problem = options.problem();
    Search search = options.search(problem.kind() == Kind.ORTHOGONAL ? Engine.EXACT : Engine.PAPER);
    Formula formula = search.formula();
    search.obstacle().ifPresent(reason -> streams.say("this formula has no model: " + reason));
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
