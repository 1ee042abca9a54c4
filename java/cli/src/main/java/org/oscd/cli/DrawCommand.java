package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.draw.ChainTable;
import org.oscd.draw.HasseDiagram;
import org.oscd.draw.NecklaceDiagram;
import org.oscd.draw.Picture;
import org.oscd.draw.Svg;
import org.oscd.draw.Tikz;
import org.oscd.format.Format;
import org.oscd.verify.Property;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "draw", description = "Draw a family, or the necklace poset, as SVG or TikZ.")
final class DrawCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The family; - is standard input.")
  @Nullable Path file;

  @Option(
      names = "--necklaces",
      paramLabel = "N",
      description = "Draw the necklace poset N_n with its capacities, in place of a family.")
  @Nullable Integer necklaces;

  @Option(names = "--reduced", description = "With --necklaces: draw the reduced multigraph.")
  boolean reduced;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description = "hasse (the default up to n = 6) or table.")
  @Nullable String style;

  @Option(names = "--tikz", description = "Write TikZ, as for a name that ends in .tex or .tikz.")
  boolean tikz;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "Where to write; - is standard output. A .tex file compiles by itself, and a .tikz file"
              + " is for \\input.")
  Path target;

  DrawCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    if ((file == null) == (necklaces == null) || (reduced && necklaces == null)) {
      throw new OscdException(
          "give either a family's FILE, or --necklaces N with or without --reduced");
    }
    String name = Format.plainName(target);
    if (name.matches(".*\\.(png|pdf|jpe?g|eps)")) {
      throw new OscdException(
          "pictures are written as .svg, .tex or .tikz; convert one of those to get " + target);
    }
    Streams.requireWritable(target);
    Picture picture;
    if (file == null) {
      picture = NecklaceDiagram.of(requireNonNull(necklaces), reduced);
    } else {
      Streams.requireDistinct(target, List.of(file));
      Family family = streams.readFamily(file).family();
      if (lacks(file, family, Property.CHAIN_DECOMPOSITIONS)) {
        return Exit.NO;
      }
      picture =
          switch (style != null ? style : family.n() <= 6 ? "hasse" : "table") {
            case "hasse" -> HasseDiagram.of(family);
            case "table" -> ChainTable.of(family);
            default -> throw new OscdException("--style takes hasse or table, not '" + style + "'");
          };
    }
    String text =
        name.endsWith(".tikz")
            ? Tikz.picture(picture)
            : tikz || name.endsWith(".tex") ? Tikz.document(picture) : Svg.of(picture);
    streams.write(target, out -> out.write(text.getBytes(UTF_8)));
    return Exit.YES;
  }
}
