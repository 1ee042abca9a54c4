package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Necklaces;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.draw.ChainTable;
import org.oscd.draw.HasseDiagram;
import org.oscd.draw.NecklaceDiagram;
import org.oscd.draw.Page;
import org.oscd.draw.Picture;
import org.oscd.draw.Svg;
import org.oscd.draw.Tikz;
import org.oscd.guard.Sizes;
import org.oscd.output.FileType;
import org.oscd.verify.Property;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "draw", description = "Draw a family, or the necklace poset, as SVG or TikZ.")
final class DrawCommand extends Subcommand {
  private static final int LARGEST_OVERLAY = 5;
  private static final int LARGEST_DEFAULT_HASSE = 6;
  private static final int LEAST_WIDTH = 100;
  private static final double PIXELS_PER_POINT = 1.5;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The family; - is standard input.")
  @Nullable Path file;

  @Option(
      names = "--necklaces",
      paramLabel = "N",
      description = "Draw the necklace poset N_n with its capacities, in place of a family.")
  @Nullable Integer necklaces;

  @Option(names = "--reduced", description = "Draw the necklace poset as the reduced multigraph.")
  boolean reduced;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description =
          "hasse (the default up to n = 6), table, or necklaces for SCDs on the necklace poset.")
  @Nullable String style;

  @Option(
      names = "--members",
      split = ",",
      paramLabel = "I",
      description = "The members to draw, counted from 1. Default: all.")
  List<Integer> members = List.of();

  @Option(
      names = "--panels",
      description = "Give each member a panel, as is the default from n = 6 on.")
  boolean panels;

  @Option(
      names = "--overlay",
      description = "Draw the members over each other, as is the default up to n = 5.")
  boolean overlay;

  @Option(
      names = "--width",
      paramLabel = "POINTS",
      description =
          "The most width of a panel. Default: 345 for .tikz, as in LaTeX's article, and else 720.")
  @Nullable Integer width;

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
    if ((file == null) == (necklaces == null)) {
      throw new OscdException("give either a family's FILE, or --necklaces N");
    }
    refuse(
        reduced && file != null && !"necklaces".equals(style),
        "--reduced needs --necklaces N or --style necklaces");
    refuse(
        file == null && (style != null || !members.isEmpty()),
        "--style and --members need a FILE in place of --necklaces");
    refuse(panels && overlay, "give either --panels or --overlay");
    refuse(width != null && width < LEAST_WIDTH, "--width must be at least " + LEAST_WIDTH);
    String name = FileType.extension(target);
    Streams.requireWritable(target, FileType.PICTURE);
    Page usual = name.endsWith(".tikz") ? Page.TEXT : Page.FREE;
    Page page = width == null ? usual : new Page(width, usual.height());
    List<Picture> drawn =
        file == null
            ? List.of(NecklaceDiagram.of(requireNonNull(necklaces), reduced, Map.of(), page))
            : draw(file, page);
    if (drawn.isEmpty()) {
      return Exit.NO;
    }
    String text =
        name.endsWith(".tikz")
            ? Tikz.panels(drawn)
            : tikz || name.endsWith(".tex")
                ? Tikz.document(Picture.grid(drawn))
                : Svg.of(Picture.grid(drawn), PIXELS_PER_POINT);
    streams.write(target, out -> out.write(text.getBytes(UTF_8)));
    return Exit.YES;
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new OscdException(message);
    }
  }

  /** Returns the panels, or none after saying what is wrong with the family. */
  private List<Picture> draw(Path source, Page page) {
    Streams.requireDistinct(target, List.of(source));
    Family family = streams.readFamily(source).family();
    for (int member : members) {
      refuse(
          member < 1 || member > family.size(),
          "--members takes numbers from 1 to " + family.size() + ", not " + member);
    }
    List<Integer> chosen =
        members.isEmpty()
            ? IntStream.range(0, family.size()).boxed().toList()
            : members.stream().distinct().map(member -> member - 1).toList();
    List<List<Integer>> groups =
        overlay || (!panels && family.n() <= LARGEST_OVERLAY)
            ? List.of(chosen)
            : chosen.stream().map(List::of).toList();
    String form = style != null ? style : family.n() <= LARGEST_DEFAULT_HASSE ? "hasse" : "table";
    refuse(
        !List.of("hasse", "table", "necklaces").contains(form),
        "--style takes hasse, table or necklaces, not '" + form + "'");
    refuse(overlay && form.equals("table"), "--overlay needs --style hasse or --style necklaces");
    if (form.equals("necklaces")) {
      return onNecklaces(source, family, groups, page);
    } else if (lacks(source, family, Property.CHAIN_DECOMPOSITIONS)) {
      return List.of();
    }
    return form.equals("table")
        ? ChainTable.of(family, chosen, page)
        : groups.stream().map(group -> HasseDiagram.of(family, group, page)).toList();
  }

  /** A member is an SCD of the cube that rolls up, or is one of N_n as 'unroll' reads it. */
  private List<Picture> onNecklaces(
      Path source, Family family, List<List<Integer>> groups, Page page) {
    int n = family.n();
    Sizes.requireDimension(n, NecklaceDiagram.MAX_DIMENSION, "a picture of the necklace poset");
    List<Picture> drawn = new ArrayList<>();
    for (List<Integer> group : groups) {
      Map<Integer, Decomposition> scds = new HashMap<>();
      for (int i : group) {
        Family one = new Family(n, List.of(family.member(i)));
        Optional<Family> rolled = Necklaces.rollUp(one);
        if (rolled.isEmpty() && !unrolls(one)) {
          streams.say(
              "decomposition "
                  + (i + 1)
                  + " of "
                  + source
                  + " is neither a unimodal SCD of N_"
                  + n
                  + " nor unrolled from one");
          return List.of();
        }
        scds.put(i, rolled.orElse(one).member(0));
      }
      drawn.add(NecklaceDiagram.of(n, reduced, scds, page));
    }
    return drawn;
  }

  private static boolean unrolls(Family necklaces) {
    try {
      Necklaces.unroll(necklaces, Kind.EDGE_DISJOINT);
      return true;
    } catch (Necklaces.NotUnrollableException e) {
      return false;
    }
  }
}
