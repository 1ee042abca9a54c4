package org.oscd.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.draw.Picture;
import org.oscd.guard.Sizes;
import org.oscd.necklace.RollUp;
import org.oscd.symmetry.Rotation;

/**
 * A family as the paper shows V_7 and W_7: one chain a row, with its end sets written out and each
 * step marked with what it adds. One row stands for all rotations of its chain where it can.
 */
final class ChainTable implements Sheet.Subject {
  private static final int MAX_DIMENSION = 16;

  /** Nobody reads more, and TeX would run out of memory on the page. */
  private static final int MAX_ROWS = 5000;

  private static final int FONT = 8;

  /** The distance between levels in points: at most, and at least for a mark of two digits. */
  private static final int WIDEST_STEP = 26;

  private static final int NARROWEST_STEP = 12;
  private static final double ROW_HEIGHT = 15;
  private static final double ROW_NUMBER_WIDTH = 24;
  private static final double LABEL_GAP = 5;

  /**
   * The rows of a member.
   *
   * @param rotating how many rows stand for all their rotations, or -1 for chains of necklaces
   */
  private record Block(int member, String title, List<int[]> chains, int rotating) {}

  private final int n;
  private final List<Block> blocks;
  private final Figure.Labels labels;

  ChainTable(Family family, List<Integer> members, Figure.Labels labels) {
    n = family.n();
    Sizes.requireDimension(n, MAX_DIMENSION, "a table of chains");
    this.labels = labels;
    blocks = members.stream().map(i -> block(family, i)).toList();
    long rows = chains().count();
    if (rows > MAX_ROWS) {
      throw new OscdException(
          ("this table would have " + rows + " rows, past the limit of " + MAX_ROWS)
              + "; draw fewer members");
    }
  }

  /**
   * Gives each member a panel, or several if it is taller than the page. To save width it first
   * shortens the steps, and then leaves out the top sets, which follow from the steps.
   */
  @Override
  public Optional<Sheet> draw(Page page, int wantedColumns) {
    int mostRows = (int) Math.min(MAX_ROWS, page.height() / ROW_HEIGHT - 2);
    int pieces = blocks.stream().mapToInt(block -> (block.chains.size() - 1) / mostRows + 1).sum();
    int columns = Math.min(wantedColumns, pieces);
    int squeeze = 0;
    for (boolean tops : new boolean[] {true, false}) {
      for (int step = WIDEST_STEP; step >= NARROWEST_STEP; step--, squeeze++) {
        if (width(step, tops) <= page.cell(columns, 1).width()) {
          return Optional.of(new Sheet(panels(step, tops, mostRows), columns, 0, squeeze));
        }
      }
    }
    return Optional.empty();
  }

  private static Block block(Family family, int i) {
    int n = family.n();
    Optional<Decomposition> necklaces = RollUp.toNecklaces(n, family.member(i));
    if (necklaces.isPresent()) {
      return new Block(
          i, (i + 1) + ": chains of necklaces", chainsOf(necklaces.get()).toList(), -1);
    }
    Comparator<int[]> longestFirst = Comparator.comparingInt(chain -> -chain.length);
    Decomposition member = RollUp.of(new Family(n, List.of(family.member(i)))).member(0);
    List<int[]> chains =
        Stream.of(member.orbits(), member.singles())
            .flatMap(part -> chainsOf(part).sorted(longestFirst))
            .toList();
    int rotating = member.orbits().chainCount();
    String title = rotating == 0 ? "all chains" : "filled rows rotate 1.." + member.rotation();
    return new Block(i, (i + 1) + ": " + title, chains, rotating);
  }

  private static Stream<int[]> chainsOf(Decomposition part) {
    return IntStream.range(0, part.chainCount()).mapToObj(part::chain);
  }

  /** Returns the width that the label of an end set takes. */
  private double room(int set) {
    return Picture.textWidth(name(set).length(), FONT) + LABEL_GAP;
  }

  private Stream<int[]> chains() {
    return blocks.stream().flatMap(block -> block.chains.stream());
  }

  /** Returns the x of level 0 that leaves room for the labels of all bottom sets. */
  private double origin(double step) {
    return ROW_NUMBER_WIDTH
        + 4
        + chains()
            .mapToDouble(chain -> room(chain[0]) - step * Integer.bitCount(chain[0]))
            .max()
            .orElseThrow();
  }

  private double width(double step, boolean tops) {
    double right =
        chains()
            .mapToInt(chain -> chain[chain.length - 1])
            .mapToDouble(top -> step * Integer.bitCount(top) + (tops ? room(top) : LABEL_GAP))
            .max()
            .orElseThrow();
    int title = blocks.stream().mapToInt(block -> block.title.length()).max().orElseThrow();
    return Math.max(origin(step) + right, Picture.textWidth(title, FONT));
  }

  private List<Picture> panels(double step, boolean tops, int mostRows) {
    List<Picture> panels = new ArrayList<>();
    double width = width(step, tops);
    double origin = origin(step);
    IntToDoubleFunction xOfLevel = level -> origin + step * level;
    for (Block block : blocks) {
      for (int first = 0; first < block.chains.size(); first += mostRows) {
        int rows = Math.min(mostRows, block.chains.size() - first);
        Picture picture = new Picture(width, (rows + 1.5) * ROW_HEIGHT);
        picture.label(0, ROW_HEIGHT / 2, block.title, FONT, Picture.Anchor.START);
        for (int row = 0; row < rows; row++) {
          drawRow(picture, block, first + row, xOfLevel, (row + 2) * ROW_HEIGHT, tops);
        }
        panels.add(picture);
      }
    }
    return panels;
  }

  private void drawRow(
      Picture picture, Block block, int row, IntToDoubleFunction xOfLevel, double y, boolean tops) {
    int[] chain = block.chains.get(row);
    double[] x = Arrays.stream(chain).map(Integer::bitCount).mapToDouble(xOfLevel).toArray();
    picture.label(ROW_NUMBER_WIDTH - 4, y, "" + (row + 1), FONT, Picture.Anchor.END);
    picture.label(x[0] - LABEL_GAP, y, name(chain[0]), FONT, Picture.Anchor.END);
    for (int k = 1; k < chain.length; k++) {
      picture.line(x[k - 1], y, x[k], y, Picture.Pen.solid(block.member));
      String added = Figure.Labels.elements(chain[k] ^ chain[k - 1]);
      picture.label((x[k - 1] + x[k]) / 2, y - 5.5, added, FONT - 1, Picture.Anchor.MIDDLE);
    }
    for (int k = 0; k < chain.length; k++) {
      boolean filled =
          block.rotating < 0 ? new Rotation(n).period(chain[k]) == n : row < block.rotating;
      picture.dot(x[k], y, filled);
    }
    int last = chain.length - 1;
    if (tops && last > 0) {
      picture.label(x[last] + LABEL_GAP, y, name(chain[last]), FONT, Picture.Anchor.START);
    }
  }

  private String name(int set) {
    return labels.of(set, n);
  }
}
