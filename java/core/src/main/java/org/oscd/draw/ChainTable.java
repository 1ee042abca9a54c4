package org.oscd.draw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.NecklaceChain;
import org.oscd.symmetry.RollUp;
import org.oscd.symmetry.Rotation;

/**
 * A family as the paper shows V_7 and W_7: one chain a row, with its end sets written out and each
 * step marked with what it adds. One row stands for all rotations of its chain where it can.
 */
public final class ChainTable {
  private static final int MAX_ROWS = 5000;
  private static final int FONT = 9;
  private static final double STEP = 26;
  private static final double ROW = 17;
  private static final double MARGIN = 16;

  /** The rows of a member. Hollow dots mark the sets of which not every rotation is meant. */
  private record Block(String title, List<int[]> chains, int rotating) {}

  private ChainTable() {}

  public static Picture of(Family family) {
    int n = family.n();
    Cube.requireDimension(n, 16, "a table of chains");
    Family rolled = RollUp.of(family);
    List<Block> blocks =
        IntStream.range(0, family.size()).mapToObj(i -> block(family, rolled, i)).toList();
    int rows = blocks.stream().mapToInt(block -> block.chains.size()).max().orElseThrow();
    if (rows * blocks.size() > MAX_ROWS) {
      throw new OscdException(
          "this table would have " + rows * blocks.size() + " rows, past the limit of " + MAX_ROWS);
    }
    double side = Picture.textWidth(name(Cube.full(n)).length(), FONT) + 10;
    double blockWidth = 60 + n * STEP + side;
    double blockHeight = (rows + 2.5) * ROW;
    int columns = Math.min(blocks.size(), rows > 60 ? 4 : 2);
    Picture picture =
        new Picture(
            columns * blockWidth + 2 * MARGIN,
            Math.ceil((double) blocks.size() / columns) * blockHeight + MARGIN);
    for (int i = 0; i < blocks.size(); i++) {
      draw(
          picture,
          blocks.get(i),
          Picture.Pen.of(i),
          n,
          MARGIN + (i % columns) * blockWidth,
          MARGIN + Math.floorDiv(i, columns) * blockHeight);
    }
    return picture;
  }

  private static Block block(Family family, Family rolled, int i) {
    int n = family.n();
    Optional<List<NecklaceChain>> necklaces = NecklaceChain.rollUp(n, family.member(i));
    if (necklaces.isPresent()) {
      return new Block(
          (i + 1) + ": chains of necklaces",
          necklaces.get().stream().map(NecklaceChain::sets).toList(),
          -1);
    }
    Comparator<int[]> longestFirst = Comparator.comparingInt(chain -> -chain.length);
    Decomposition member = rolled.member(i);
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
        (i + 1)
            + (rotating == 0
                ? ": all chains"
                : ": filled chains stand for all rotations of 1.." + member.rotation()),
        chains,
        rotating);
  }

  private static void draw(
      Picture picture, Block block, Picture.Pen pen, int n, double left, double top) {
    picture.label(left, top, block.title, FONT + 1, Picture.Anchor.START);
    Rotation rotation = new Rotation(n);
    for (int row = 0; row < block.chains.size(); row++) {
      int[] chain = block.chains.get(row);
      double y = top + (row + 1.5) * ROW;
      double[] x =
          Arrays.stream(chain)
              .mapToDouble(set -> left + 50 + STEP * Integer.bitCount(set))
              .toArray();
      picture.label(left + 18, y, "" + (row + 1), FONT, Picture.Anchor.END);
      picture.label(x[0] - 6, y, name(chain[0]), FONT, Picture.Anchor.END);
      for (int k = 1; k < chain.length; k++) {
        picture.line(x[k - 1], y, x[k], y, pen);
        picture.label(
            (x[k - 1] + x[k]) / 2,
            y - 6,
            elements(chain[k] ^ chain[k - 1]),
            FONT - 1,
            Picture.Anchor.MIDDLE);
      }
      for (int k = 0; k < chain.length; k++) {
        picture.dot(
            x[k], y, block.rotating < 0 ? rotation.period(chain[k]) == n : row < block.rotating);
      }
      if (chain.length > 1) {
        picture.label(
            x[chain.length - 1] + 6, y, name(chain[chain.length - 1]), FONT, Picture.Anchor.START);
      }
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
