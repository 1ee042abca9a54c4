package org.oscd.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.oscd.output.FileType;
import org.oscd.search.Engine;
import org.oscd.search.Formula;
import org.oscd.search.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cnf",
    sortOptions = false,
    description =
        "Write the formula of the paper engine (the default) or the exact engine as DIMACS.")
final class CnfCommand extends Subcommand {
  @Mixin DimensionOption cube;

  @Option(
      names = "-s",
      required = true,
      paramLabel = "S",
      description = "The number of decompositions.")
  int s;

  @Mixin FormulaOptions options;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      completionCandidates = Engines.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: paper, or exact for orthogonal"
              + " decompositions.")
  Engine engine = Engine.AUTO;

  /** The engines that have a single formula. */
  static final class Engines implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of(Engine.PAPER.toString(), Engine.EXACT.toString()).iterator();
    }
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write (default: standard output). .gz, .xz or .bz2 compresses.")
  Path file = Streams.DASH;

  @Override
  public Integer call() {
    Streams.requireWritable(file, FileType.FORMULA);
    Formula formula =
        options.applyTo(Search.of(options.kind.problem(cube.n, s)).engine(engine)).formula();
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
