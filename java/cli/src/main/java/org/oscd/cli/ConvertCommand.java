package org.oscd.cli;

import java.nio.file.Path;
import org.oscd.cube.Family;
import org.oscd.format.FamilyFiles;
import org.oscd.verify.Property;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a family of chain decompositions in another format.")
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The family, in any form; - is standard input.")
  Path file;

  @Mixin OutputOptions output;

  ConvertCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    output.requireWritable();
    FamilyFiles.Contents contents = streams.readFamily(file);
    Family family = contents.family();
    output.requireFits(family.n());
    if (lacks(file, family, Property.CHAIN_DECOMPOSITIONS)) {
      return Exit.NO;
    }
    output.write(streams, contents, "Q" + family.n() + "_" + family.size());
    return Exit.YES;
  }
}
