package org.oscd.cli;

import java.nio.file.Path;
import java.util.List;
import org.oscd.construct.Constructions;
import org.oscd.cube.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "orthogonalize",
    description = "Make almost-orthogonal SCDs orthogonal by moving the empty set (n >= 5).")
final class OrthogonalizeCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The family; - is standard input.")
  Path file;

  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    output.requireWritable(List.of(file));
    try {
      output.write(
          streams,
          Constructions.orthogonalize(streams.readFamily(file).family()),
          Kind.ORTHOGONAL,
          "oscd orthogonalize " + file);
      return Exit.YES;
    } catch (Constructions.UnfitFamilyException e) {
      streams.say(file + " " + e.getMessage());
      return Exit.NO;
    }
  }
}
