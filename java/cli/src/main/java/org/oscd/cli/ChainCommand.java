package org.oscd.cli;

import java.util.Optional;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.ChainFinder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "chain",
    description =
        "Print the chain through a set in each member of the family of 'build', for n up to 1,000.")
final class ChainCommand extends Subcommand {
  @Mixin ProblemOptions target;

  @Parameters(paramLabel = "BITSTRING", description = "The set, with element 1 leftmost.")
  String set;

  ChainCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    Optional<ChainFinder> finder =
        Catalogue.chainFinder(target.n, target.s, target.problem().kind());
    if (finder.isEmpty()) {
      return notInCatalogue(target.problem());
    }
    finder.get().chainsThrough(set).forEach(chain -> streams.print(String.join(" ", chain) + "\n"));
    return Exit.YES;
  }
}
