package org.oscd.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.ChainFinder;
import org.oscd.construct.Classical;
import org.oscd.cube.Problem;
import org.oscd.product.ImplicitFamily;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "chain",
    description =
        "Print the chain through a set in each member of the family of 'build', or in the"
            + " Greene-Kleitman SCD, for n up to 1,000.")
final class ChainCommand extends Subcommand {
  @Option(
      names = "-n",
      paramLabel = "N",
      description = "The dimension of the cube. Default: the bitstring's length.")
  @Nullable Integer n;

  @Mixin CatalogueOptions target;

  @Option(
      names = "--greene-kleitman",
      description = "Take the standard SCD, in place of -s and --kind.")
  boolean greeneKleitman;

  @Parameters(paramLabel = "BITSTRING", description = "The set, with element 1 leftmost.")
  String set;

  ChainCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    int dimension = n != null ? n : set.length();
    if (greeneKleitman == target.kind.isGiven() || (greeneKleitman && target.s != null)) {
      throw new OscdException("give either --kind, with or without -s, or --greene-kleitman");
    }
    if (greeneKleitman) {
      print(Classical.greeneKleitmanChain(ImplicitFamily.requireSet(set, dimension)));
      return Exit.YES;
    }
    Problem problem = target.problem(dimension);
    ImplicitFamily.requireSet(set, dimension);
    Optional<ChainFinder> finder = Catalogue.chainFinder(problem);
    if (finder.isEmpty()) {
      return CatalogueOptions.explain(problem, streams);
    }
    finder.get().chainsThrough(set).forEach(this::print);
    return Exit.YES;
  }

  private void print(List<String> chain) {
    streams.print(String.join(" ", chain) + "\n");
  }
}
