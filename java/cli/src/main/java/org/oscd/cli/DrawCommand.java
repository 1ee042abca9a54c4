package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.figure.Drawing;
import org.oscd.figure.Figure;
import org.oscd.output.FileType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    sortOptions = false,
    description = "Draw a family, or the necklace poset, as SVG or TikZ.")
final class DrawCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The family; - is standard input.")
  @Nullable Path file;

  @Option(
      names = "--necklaces",
      paramLabel = "N",
      description =
          "Draw the necklace poset N_n with its capacities. Not with FILE, --style or --members.")
  @Nullable Integer necklaces;

  @Option(
      names = "--reduced",
      description =
          "Draw the necklace poset as the reduced multigraph. Needs --necklaces or --style"
              + " necklaces.")
  boolean reduced;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description =
          "hasse (the default up to n = 6), table, or necklaces for SCDs on the necklace poset.")
  Figure.@Nullable Style style;

  @Option(
      names = "--members",
      split = ",",
      paramLabel = "I",
      description = "The members to draw, counted from 1. Default: all.")
  List<Integer> members = List.of();

  @Option(
      names = "--panels",
      description =
          "Give each member a panel, as is the default from n = 6 on. Not with --overlay.")
  boolean panels;

  @Option(
      names = "--overlay",
      description =
          "Draw the members over each other, as is the default up to n = 5. Not with --panels, nor"
              + " in a table.")
  boolean overlay;

  @Option(
      names = "--columns",
      paramLabel = "K",
      description = "Put K panels side by side. Default: as many as suits the room best.")
  @Nullable Integer columns;

  @Option(
      names = "--labels",
      paramLabel = "FORM",
      description = "Write sets as 'sets', like {1,3}, or as 'bits', like 1010.")
  Figure.@Nullable Labels labels;

  @Option(
      names = "--width",
      paramLabel = "POINTS",
      description = "The greatest width. For .tikz the default is 345, as in LaTeX's article.")
  @Nullable Integer width;

  @Option(
      names = "--height",
      paramLabel = "POINTS",
      description =
          "The height to keep to. Default: 500 for .tikz, which leaves room for a caption.")
  @Nullable Integer height;

  @Option(names = "--tikz", description = "Write what a .tex file gets, whatever the name.")
  boolean tikz;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "Where to write; - is standard output. A .tex file compiles by itself, and a .tikz file"
              + " is for \\input.")
  Path target;

  @Override
  public Integer call() {
    refuse((file == null) == (necklaces == null), "give either a family's FILE, or --necklaces N");
    refuse(
        reduced && file != null && style != Figure.Style.NECKLACES,
        "--reduced needs --necklaces N or --style necklaces");
    refuse(
        file == null && (style != null || !members.isEmpty()),
        "--style and --members need a FILE in place of --necklaces");
    refuse(panels && overlay, "give either --panels or --overlay");
    Streams.requireWritable(target, FileType.PICTURE);
    Figure figure = file == null ? Figure.ofNecklacePoset(requireNonNull(necklaces)) : read(file);
    figure.reduced(reduced);
    if (panels || overlay) {
      figure.overlay(overlay);
    }
    Optional.ofNullable(style).ifPresent(figure::style);
    Optional.ofNullable(columns).ifPresent(figure::columns);
    Optional.ofNullable(labels).ifPresent(figure::labels);
    Optional.ofNullable(width).ifPresent(figure::width);
    Optional.ofNullable(height).ifPresent(figure::height);
    try {
      write(figure);
      return Exit.YES;
    } catch (Figure.NotDrawableException e) {
      streams.say("cannot draw " + file + ": " + e.getMessage());
      return Exit.NO;
    }
  }

  private Figure read(Path source) {
    Streams.requireDistinct(target, List.of(source));
    Family family = streams.readFamily(source).family();
    List<Integer> indices = members.stream().map(number -> memberIndex(family, number)).toList();
    return indices.isEmpty() ? Figure.of(family) : Figure.of(family).members(indices);
  }

  private void write(Figure figure) {
    String extension = FileType.extension(target);
    boolean forInput = extension.equals(".tikz");
    Drawing drawing =
        forInput ? figure.tikz() : tikz || extension.equals(".tex") ? figure.latex() : figure.svg();
    streams.write(target, out -> out.write(drawing.text().getBytes(UTF_8)));
    if (!target.equals(Streams.DASH)) {
      streams.say("wrote " + target);
    }
    if (drawing.excessHeight() > 0) {
      streams.say(
          (target + " cannot fit on one page: it is " + drawing.excessHeight() + " pt too tall.")
              + " Draw fewer --members, or allow more --height"
              + (forInput ? ". Outside a figure environment it breaks across pages" : ""));
    }
    if (drawing.missingLabels() > 0) {
      streams.say(
          (drawing.missingLabels() + " nodes of the widest levels have no room for their labels;")
              + " allow more --width or --height, or draw fewer --members");
    }
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new OscdException(message);
    }
  }
}
