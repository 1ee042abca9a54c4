package org.oscd.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.oscd.draw.Picture;

/**
 * Places the nodes of a graded poset in a panel, as boxes with their labels inside. Lines run only
 * between the rows of boxes or through their gaps, so none crosses a label.
 *
 * <p>A level whose labels do not fit side by side has them upright, and one with no room even for
 * that has none. All lengths are in points, and were chosen by looking at printed pages.
 */
final class Layout {
  private static final int FONT = 8;
  private static final int SMALLEST_FONT = 6;
  private static final double MARGIN = 2;
  private static final double LEGEND_HEIGHT = 18;
  private static final double LEGEND_STEP = 48;
  private static final double CORNER_LEGEND_WIDTH = 32;
  private static final int SHADE = 0xe6e6e6;

  /** Between two levels the lines want at least this height, and a sixth of the levels' width. */
  private static final double LEAST_GAP = 18;

  /** With less than this share of the height that they want, the lines become a smear. */
  private static final double LEAST_SHARE = 0.6;

  /** A level's boxes, which are of one size and whose middles are {@code step} apart. */
  private record Row(
      int count, double step, double width, double height, boolean labelled, boolean upright) {}

  private final IntFunction<String> labels;
  private final int font;
  private final int widest;
  private final double width;
  private final List<Row> rows;

  /** The height of the legend, or 0 if there is none or it stands beside the bottom node. */
  private final double legend;

  /** The gaps between levels get this share of the height that they want. It is at most 1. */
  private final double share;

  /** The y of each level's middle, and the level and x of each node. */
  private final double[] middles;

  private final int[] levelOf;
  private final double[] x;

  /**
   * Returns the layout with the most labels, and then the largest type, that leaves the lines
   * enough height. There always is one if the height is free.
   *
   * @param levels the nodes of each level from the bottom up, numbered from 0 without gaps
   * @param pens how many members the legend names
   */
  static Optional<Layout> fit(List<int[]> levels, IntFunction<String> labels, int pens, Page room) {
    List<Layout> layouts = new ArrayList<>();
    for (int font = FONT; font >= SMALLEST_FONT; font--) {
      for (int[] widestLabelled : levels) {
        layouts.add(new Layout(levels, labels, pens, room, font, widestLabelled.length));
      }
    }
    return layouts.stream()
        .filter(layout -> layout.share >= LEAST_SHARE)
        .min(Comparator.comparingInt(Layout::missingLabels));
  }

  /** Levels with more than {@code mostLabels} nodes get no labels. */
  private Layout(
      List<int[]> levels,
      IntFunction<String> labels,
      int pens,
      Page room,
      int font,
      int mostLabels) {
    this.labels = labels;
    this.font = font;
    widest = levels.stream().mapToInt(level -> level.length).max().orElseThrow();
    // Members that are drawn over each other need more space between the nodes than one does.
    double space = pens == 1 ? 8 : 20;
    double wanted =
        levels.stream()
            .mapToDouble(level -> level.length * (labelLength(level) + space))
            .max()
            .orElseThrow();
    width = Math.min(room.width(), Math.max(wanted, pens * LEGEND_STEP) + 2 * MARGIN);
    rows = levels.stream().map(level -> row(level, level.length <= mostLabels)).toList();
    boolean inCorner = pens == 1 && width - rows.get(0).width >= 2 * (CORNER_LEGEND_WIDTH + MARGIN);
    legend = pens == 0 || inCorner ? 0 : LEGEND_HEIGHT;
    double free =
        room.height() - legend - 2 * MARGIN - rows.stream().mapToDouble(Row::height).sum();
    share = Math.min(1, free / IntStream.range(1, rows.size()).mapToDouble(this::gapBelow).sum());
    middles = new double[rows.size()];
    levelOf = new int[levels.stream().mapToInt(level -> level.length).sum()];
    x = new double[levelOf.length];
    double top = MARGIN;
    for (int k = rows.size() - 1; k >= 0; k--) {
      Row row = rows.get(k);
      middles[k] = top + row.height / 2;
      top += row.height + (k == 0 ? 0 : share * gapBelow(k));
      for (int i = 0; i < row.count; i++) {
        levelOf[levels.get(k)[i]] = k;
        x[levels.get(k)[i]] = width / 2 + (i - (row.count - 1) / 2.0) * row.step;
      }
    }
  }

  /** Returns the width for a level. Small levels are drawn together, which shapes the poset. */
  private double span(int count) {
    return (width - 2 * MARGIN) * Math.sqrt((double) count / widest);
  }

  /** Returns the height that the lines below a level want. */
  private double gapBelow(int level) {
    return Math.max(
        LEAST_GAP, span(Math.max(rows.get(level).count, rows.get(level - 1).count)) / 6);
  }

  /** Returns the length of a box that holds any label of a level. */
  private double labelLength(int[] level) {
    int longest = Arrays.stream(level).map(node -> labels.apply(node).length()).max().orElseThrow();
    return Picture.textWidth(longest, font) + 3;
  }

  private Row row(int[] level, boolean labelled) {
    int count = level.length;
    double most = (width - 2 * MARGIN) / count;
    double step = span(count) / count;
    double length = labelLength(level);
    if (labelled && length + 2 <= most) {
      return new Row(count, Math.max(step, length + 2), length, font + 3, true, false);
    } else if (labelled && font + 2 <= most) {
      return new Row(count, Math.max(step, font + 2), font + 0.5, length, true, true);
    }
    double side = Math.min(0.6 * step, 4);
    return new Row(count, step, side, side, false, false);
  }

  int missingLabels() {
    return rows.stream().filter(row -> !row.labelled).mapToInt(Row::count).sum();
  }

  /** Rates how hard this is to read, by how small its type is and how many levels are upright. */
  int squeeze() {
    return FONT - font + (int) rows.stream().filter(Row::upright).count();
  }

  /** Returns the pen of a member. It has dashes only if other members share its panel. */
  static Picture.Pen pen(int member, List<Integer> inPanel) {
    return inPanel.size() > 1 ? Picture.Pen.of(member) : Picture.Pen.solid(member);
  }

  /** Returns a panel that has only the legend for some members. */
  Picture panel(List<Integer> members) {
    Picture picture = new Picture(width, bottom(0) + MARGIN + legend);
    for (int i = 0; i < members.size(); i++) {
      double step =
          legend == 0 ? CORNER_LEGEND_WIDTH : Math.min(LEGEND_STEP, width / members.size());
      double left = legend == 0 ? 0 : width / 2 + (i - members.size() / 2.0) * step;
      double y = legend == 0 ? middles[0] : picture.height - legend / 2;
      picture.label(left + 12, y, String.valueOf(members.get(i) + 1), FONT, Picture.Anchor.END);
      picture.line(left + 15, y, left + step - 4, y, pen(members.get(i), members));
    }
    return picture;
  }

  /** Joins a node to one above, bending the middle of the line sideways by so many points. */
  void join(Picture picture, int lower, int upper, double bend, Picture.Pen pen) {
    int low = levelOf[lower];
    int high = levelOf[upper];
    List<Picture.Point> points = new ArrayList<>(List.of(new Picture.Point(x[lower], top(low))));
    // A chain that skips levels passes between their boxes.
    for (int k = low + 1; k < high; k++) {
      double opening =
          openingNear(rows.get(k), x[lower] + (x[upper] - x[lower]) * (k - low) / (high - low));
      points.add(new Picture.Point(opening, bottom(k)));
      points.add(new Picture.Point(opening, top(k)));
    }
    if (bend != 0) {
      double across = x[upper] - x[lower];
      double up = top(low) - bottom(high);
      double shift = bend / Math.hypot(across, up);
      points.add(
          new Picture.Point(
              x[lower] + across / 2 + shift * up,
              top(low) - up / 2 + Math.max(-up / 2, Math.min(up / 2, shift * across))));
    }
    points.add(new Picture.Point(x[upper], bottom(high)));
    picture.path(points, pen);
  }

  /** Returns the x of the space between two boxes of a row that is nearest to a wanted x. */
  private double openingNear(Row row, double wanted) {
    double first = (width - row.count * row.step) / 2;
    return first
        + row.step * Math.max(0, Math.min(row.count, Math.round((wanted - first) / row.step)));
  }

  private double top(int level) {
    return middles[level] - rows.get(level).height / 2;
  }

  private double bottom(int level) {
    return middles[level] + rows.get(level).height / 2;
  }

  /** Draws a node, with a frame in the pen of each member in which it is a chain by itself. */
  void node(Picture picture, int node, boolean shaded, List<Integer> aloneIn) {
    Row row = rows.get(levelOf[node]);
    double y = middles[levelOf[node]];
    int fill = shaded ? SHADE : 0xffffff;
    for (int i = aloneIn.size() - 1; i >= 0; i--) {
      Picture.Pen frame = Picture.Pen.solid(aloneIn.get(i));
      picture.box(x[node], y, row.width + 1 + 3 * i, row.height + 1 + 3 * i, frame, fill);
    }
    if (aloneIn.isEmpty()) {
      picture.box(x[node], y, row.width, row.height, Picture.Pen.THIN, fill);
    }
    if (row.labelled) {
      picture.centredLabel(x[node], y, labels.apply(node), font, row.upright);
    }
  }
}
