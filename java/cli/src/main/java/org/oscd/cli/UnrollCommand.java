package org.oscd.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.construct.Necklaces;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.verify.Property;
import org.oscd.verify.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "unroll",
    description =
        "Unroll SCDs of the necklace poset to SCDs of the cube, or name the chains that clash.")
final class UnrollCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A family whose chains list one set of each necklace; - is standard input.")
  Path file;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "edge-disjoint (the default) or almost-orthogonal.")
  Kind kind = Kind.EDGE_DISJOINT;

  @Option(names = "--with-complement", description = "Put each member's complement after it.")
  boolean withComplement;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "The dimension, if the sets are lists of elements and none has element n.")
  @Nullable Integer n;

  @Option(
      names = "--inverse",
      description =
          "Roll a family of the cube up to its chains of necklaces. Not in the compact format.")
  boolean inverse;

  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    output.requireWritable(List.of(file));
    Family read = streams.readFamily(file).family();
    int dimension = n == null ? read.n() : n;
    if (dimension > read.n()) {
      streams.say("taking the sets as those of Q_" + dimension + ", as -n asks");
    }
    Family family =
        new Family(
            dimension,
            read.members().stream()
                .flatMap(
                    each ->
                        withComplement
                            ? Stream.of(each, each.complement(dimension))
                            : Stream.of(each))
                .toList());
    return inverse ? rollUp(family) : unroll(family);
  }

  private int unroll(Family necklaces) {
    try {
      Family family = Necklaces.unroll(necklaces, kind);
      streams.say("unrolled and verified " + new Problem(family.n(), family.size(), kind));
      output.write(streams, family, kind, "oscd unroll " + file);
      return Exit.YES;
    } catch (Necklaces.NotUnrollableException e) {
      streams.say(String.valueOf(e.getMessage()));
      for (Witness.Place place : e.witness().chains()) {
        streams.say(
            place
                + " is "
                + Arrays.stream(necklaces.member(place.member()).chain(place.chain()))
                    .mapToObj(set -> "<" + Cube.format(set, necklaces.n()) + ">")
                    .collect(Collectors.joining(" ")));
      }
      return Exit.NO;
    }
  }

  private int rollUp(Family family) {
    if (lacks(file, family, Property.SCDS)) {
      return Exit.NO;
    }
    Optional<Family> necklaces = Necklaces.rollUp(family);
    if (necklaces.isEmpty()) {
      streams.say(
          file + " has a member that is not unrolled from a unimodal SCD of N_" + family.n());
      return Exit.NO;
    }
    output.writeNecklaces(streams, necklaces.get(), "necklaces");
    return Exit.YES;
  }
}
