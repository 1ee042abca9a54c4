package org.oscd.cli;

import java.util.List;
import java.util.Optional;
import org.oscd.construct.Classical;
import org.oscd.construct.Necklaces;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "construct", description = "Write one of the classical SCDs.")
final class ConstructCommand extends Subcommand {
  @Parameters(
      paramLabel = "SCD",
      description = "One of ${COMPLETION-CANDIDATES}. gks needs a prime n.")
  Classical construction;

  @Mixin DimensionOption cube;

  @Option(
      names = "--with-complement",
      description = "Add its complement, to which it is almost-orthogonal.")
  boolean withComplement;

  @Option(
      names = "--necklaces",
      description =
          "Write the SCD of the necklace poset N_n, as 'unroll' reads it. Only for gks and jordan,"
              + " and not in the compact format.")
  boolean necklaces;

  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    output.requireWritable();
    int n = cube.n;
    Decomposition scd = necklaces ? construction.necklaces(n) : construction.of(n);
    if (withComplement && n == 1) {
      streams.say("Q_1 has one SCD only, which is its own complement");
      return Exit.NO;
    }
    Family family = new Family(n, withComplement ? List.of(scd, scd.complement(n)) : List.of(scd));
    if (necklaces) {
      Necklaces.unroll(family, Kind.ALMOST_ORTHOGONAL); // Unrolling verifies the chains.
      output.writeNecklaces(streams, family, construction.toString());
      return Exit.YES;
    }
    Optional<Witness> fault = new Verifier(family).check(Property.ALMOST_ORTHOGONAL);
    if (fault.isPresent()) {
      throw new IllegalStateException(construction + " is wrong: " + fault.get().reason());
    }
    String note =
        "oscd construct "
            + construction
            + " -n "
            + n
            + (withComplement ? " --with-complement" : "");
    output.write(
        streams, family, List.of(note), "Q" + n + "_" + family.size() + "_" + construction);
    return Exit.YES;
  }
}
