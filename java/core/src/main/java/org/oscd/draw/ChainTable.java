package org.oscd.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.necklace.NecklaceChain;
import org.oscd.necklace.RollUp;
import org.oscd.symmetry.Rotation;

/**
 * A family as the paper shows V_7 and W_7: one chain a row, with its end sets written out and each
 * step marked with what it adds. One row stands for all rotations of its chain where it can.
 */
public final class ChainTable {
  private static final int MAX_ROWS = 5000;
  private static final int FONT = 8;
  private static final double WIDEST_STEP = 26;
  private static final double NARROWEST_STEP = 12;
  private static final double ROW = 15;
  private static final double NUMBERS = 24;
  private static final double LABEL_GAP = 5;

  /**
   * The rows of a member.
   *
   * @param rotating how many rows stand for all their rotations, or -1 for chains of necklaces
   */
  private record Block(int member, String title, List<int[]> chains, int rotating) {}

  private final int n;
  private final List<Block> blocks;

  /** The distance between levels. */
  private final double step;

  /** Whether top sets are written out, which follow from the steps. */
  private final boolean tops;

  private ChainTable(int n, List<Block> blocks, double step, boolean tops) {
    this.n = n;
    this.blocks = blocks;
    this.step = step;
    this.tops = tops;
  }

  /** Returns a panel for each of some members, counted from 0, or several if it is too tall. */
  public static List<Picture> of(Family family, List<Integer> members, Page page) {
    Sizes.requireDimension(family.n(), 16, "a table of chains");
    List<Block> blocks = members.stream().map(i -> block(family, i)).toList();
    int rows = blocks.stream().mapToInt(block -> block.chains.size()).sum();
    if (rows > MAX_ROWS) {
      throw new OscdException(
          "this table would have "
              + rows
              + " rows, past the limit of "
              + MAX_ROWS
              + "; choose some with --members");
    }
    for (boolean tops : new boolean[] {true, false}) {
      for (double step = WIDEST_STEP; step >= NARROWEST_STEP; step--) {
        ChainTable table = new ChainTable(family.n(), blocks, step, tops);
        if (table.width() <= page.width()) {
          return table.panels((int) Math.min(MAX_ROWS, page.height() / ROW - 2));
        }
      }
    }
    throw new OscdException(
        "this table is too wide for " + Picture.number(page.width()) + " points; raise --width");
  }

  private static Block block(Family family, int i) {
    int n = family.n();
    Optional<List<NecklaceChain>> necklaces = NecklaceChain.rollUp(n, family.member(i));
    if (necklaces.isPresent()) {
      return new Block(
          i, "chains of necklaces", necklaces.get().stream().map(NecklaceChain::sets).toList(), -1);
    }
    Comparator<int[]> longestFirst = Comparator.comparingInt(chain -> -chain.length);
    Decomposition member = RollUp.of(new Family(n, List.of(family.member(i)))).member(0);
    List<int[]> chains =
        Stream.of(member.orbits(), member.singles())
            .flatMap(
                part ->
                    IntStream.range(0, part.chainCount())
                        .mapToObj(part::chain)
                        .sorted(longestFirst))
            .toList();
    int rotating = member.orbits().chainCount();
    return new Block(
        i,
        rotating == 0 ? "all chains" : "filled rows rotate 1.." + member.rotation(),
        chains,
        rotating);
  }

  private static double room(int set) {
    return Picture.textWidth(name(set).length(), FONT) + LABEL_GAP;
  }

  private Stream<int[]> chains() {
    return blocks.stream().flatMap(block -> block.chains.stream());
  }

  /** Returns where level 0 is. */
  private double origin() {
    return NUMBERS
        + 4
        + chains()
            .mapToDouble(chain -> room(chain[0]) - step * Integer.bitCount(chain[0]))
            .max()
            .orElseThrow();
  }

  private double width() {
    double right =
        chains()
            .mapToInt(chain -> chain[chain.length - 1])
            .mapToDouble(top -> step * Integer.bitCount(top) + (tops ? room(top) : LABEL_GAP))
            .max()
            .orElseThrow();
    int title = blocks.stream().mapToInt(block -> title(block).length()).max().orElseThrow();
    return Math.max(origin() + right, Picture.textWidth(title, FONT));
  }

  private static String title(Block block) {
    return (block.member + 1) + ": " + block.title;
  }

  private List<Picture> panels(int mostRows) {
    List<Picture> panels = new ArrayList<>();
    double width = width();
    double origin = origin();
    for (Block block : blocks) {
      for (int first = 0; first < block.chains.size(); first += mostRows) {
        int rows = Math.min(mostRows, block.chains.size() - first);
        Picture picture = new Picture(width, (rows + 1.5) * ROW);
        picture.label(0, ROW / 2, title(block), FONT, Picture.Anchor.START);
        for (int row = 0; row < rows; row++) {
          drawRow(picture, block, first + row, origin, (row + 2) * ROW);
        }
        panels.add(picture);
      }
    }
    return panels;
  }

  private void drawRow(Picture picture, Block block, int row, double origin, double y) {
    int[] chain = block.chains.get(row);
    double[] x =
        Arrays.stream(chain).mapToDouble(set -> origin + step * Integer.bitCount(set)).toArray();
    picture.label(NUMBERS - 4, y, "" + (row + 1), FONT, Picture.Anchor.END);
    picture.label(x[0] - LABEL_GAP, y, name(chain[0]), FONT, Picture.Anchor.END);
    for (int k = 1; k < chain.length; k++) {
      picture.line(x[k - 1], y, x[k], y, Picture.Pen.solid(block.member));
      picture.label(
          (x[k - 1] + x[k]) / 2,
          y - 5.5,
          elements(chain[k] ^ chain[k - 1]),
          FONT - 1,
          Picture.Anchor.MIDDLE);
    }
    for (int k = 0; k < chain.length; k++) {
      picture.dot(
          x[k],
          y,
          block.rotating < 0 ? new Rotation(n).period(chain[k]) == n : row < block.rotating);
    }
    if (tops && chain.length > 1) {
      picture.label(
          x[chain.length - 1] + LABEL_GAP,
          y,
          name(chain[chain.length - 1]),
          FONT,
          Picture.Anchor.START);
    }
  }

  static String name(int set) {
    return "{" + elements(set) + "}";
  }

  private static String elements(int set) {
    return BitSet.valueOf(new long[] {set}).stream()
        .mapToObj(bit -> "" + (bit + 1))
        .collect(Collectors.joining(","));
  }
}
