package org.oscd.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oscd.construct.Constructions;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "product",
    description = "Multiply families. The product has as many members as the smallest factor.")
final class ProductCommand extends Subcommand {
  @Parameters(arity = "2..*", paramLabel = "FILE", description = "The factors.")
  List<Path> files;

  @Option(
      names = "--kind",
      required = true,
      paramLabel = "KIND",
      description = "edge-disjoint or almost-orthogonal. The latter needs good factors.")
  Kind kind;

  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    output.requireWritable(files);
    Map<Path, Family> read = new HashMap<>();
    List<Family> factors =
        files.stream()
            .map(file -> read.computeIfAbsent(file, unused -> streams.readFamily(file).family()))
            .toList();
    try {
      Family product = Constructions.product(factors, kind);
      streams.say("built and verified " + new Problem(product.n(), product.size(), kind));
      output.write(streams, product, kind, "oscd product of " + files);
      return Exit.YES;
    } catch (Constructions.UnfitFamilyException e) {
      streams.say(
          "factor " + (e.index() + 1) + ", " + files.get(e.index()) + ", " + e.getMessage());
      return Exit.NO;
    }
  }
}
