package org.oscd.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.ChainFinder;
import org.oscd.construct.Classical;
import org.oscd.cube.Problem;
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
      description = "The dimension of the cube. A bitstring needs none, as its length is n.")
  @Nullable Integer n;

  @Mixin CatalogueOptions target;

  @Option(
      names = "--greene-kleitman",
      description = "Take the standard SCD. Not with -s, --kind or --good.")
  boolean greeneKleitman;

  @Parameters(
      arity = "1..*",
      paramLabel = "SET",
      description =
          "The set, as {1,3,5} or as the bitstring 101010, which has element 1 leftmost. The chains"
              + " are printed in the same way.")
  List<String> words;

  @Override
  public Integer call() {
    if (greeneKleitman == target.kind.isGiven() || (greeneKleitman && target.s != null)) {
      throw new OscdException("give either --kind, with or without -s, or --greene-kleitman");
    }
    TypedSet set = TypedSet.parse(words, n);
    List<List<String>> chains;
    if (greeneKleitman) {
      chains = List.of(Classical.greeneKleitmanChain(set.bitstring()));
    } else {
      Problem problem = target.problem(set.bitstring().length());
      Optional<ChainFinder> finder = Catalogue.chainFinder(problem);
      if (finder.isEmpty()) {
        return CatalogueOptions.explain(problem, streams);
      }
      chains = finder.get().chainsThrough(set.bitstring());
    }
    for (List<String> chain : chains) {
      streams.print(chain.stream().map(set::spellAlike).collect(Collectors.joining(" ", "", "\n")));
    }
    return Exit.YES;
  }
}
