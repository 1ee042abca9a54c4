package org.oscd.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Places the nodes of a graded poset on a page, as boxes with their names inside. Lines run only
 * between the rows of boxes or through their gaps, so none crosses a name.
 *
 * <p>A level whose names do not fit side by side has them upright, and one with no room even for
 * that has none.
 */
final class Layout {
  private static final int FONT = 8;
  private static final int SMALL_FONT = 7;
  private static final double MARGIN = 3;
  private static final double LEGEND = 18;
  private static final double LEGEND_STEP = 48;
  private static final double NARROW = 160;
  private static final int SHADE = 0xe6e6e6;

  /** The boxes of a level are of one size, and {@code step} apart. Font 0 is for no names. */
  private record Row(
      int count, double step, double width, double height, int font, boolean upright) {}

  private final IntFunction<String> names;
  private final List<Row> rows;
  private final double width;
  private final double[] middles;
  private final int[] levelOf;
  private final double[] x;

  /** Takes the nodes of each level from the bottom, numbered from 0 without gaps. */
  Layout(List<int[]> levels, IntFunction<String> names, int pens, Page page) {
    this.names = names;
    int widest = levels.stream().mapToInt(level -> level.length).max().orElseThrow();
    // Panels of one member are kept narrow, so that two small ones fit side by side.
    double loose = extent(levels, 20);
    double wanted = pens == 1 ? Math.max(extent(levels, 3.1), Math.min(loose, NARROW)) : loose;
    width = Math.min(page.width(), Math.max(wanted, pens * LEGEND_STEP) + 2 * MARGIN);
    rows = levels.stream().map(level -> row(level, widest)).toList();
    double free =
        page.height() - LEGEND - 2 * MARGIN - rows.stream().mapToDouble(Row::height).sum();
    double gap =
        Math.max(14, Math.min(Math.max(24, width / (rows.size() + 2)), free / (rows.size() - 1)));
    middles = new double[rows.size()];
    levelOf = new int[levels.stream().mapToInt(level -> level.length).sum()];
    x = new double[levelOf.length];
    double top = MARGIN;
    for (int k = rows.size() - 1; k >= 0; k--) {
      Row row = rows.get(k);
      middles[k] = top + row.height / 2;
      top += row.height + gap;
      for (int i = 0; i < row.count; i++) {
        levelOf[levels.get(k)[i]] = k;
        x[levels.get(k)[i]] = width / 2 + (i - (row.count - 1) / 2.0) * row.step;
      }
    }
  }

  private double extent(List<int[]> levels, double space) {
    return levels.stream()
        .mapToDouble(level -> level.length * (length(level, FONT) + space))
        .max()
        .orElseThrow();
  }

  private double length(int[] level, int font) {
    return Picture.textWidth(
            Arrays.stream(level).map(node -> names.apply(node).length()).max().orElseThrow(), font)
        + 4;
  }

  private Row row(int[] level, int widest) {
    double room = (width - 2 * MARGIN) / level.length;
    // Narrow levels are drawn together, which gives the poset its shape.
    double step = room * Math.sqrt((double) level.length / widest);
    double length = length(level, FONT);
    if (length + 3 <= room) {
      return new Row(level.length, Math.max(step, length + 3), length, FONT + 3, FONT, false);
    }
    for (int font : new int[] {FONT, SMALL_FONT}) {
      if (font + 2.5 <= room) {
        return new Row(
            level.length, Math.max(step, font + 2.5), font + 0.5, length(level, font), font, true);
      }
    }
    return new Row(level.length, step, 0.6 * step, 0.6 * step, 0, false);
  }

  /** Returns an empty panel, with a legend for some members. */
  Picture panel(List<Integer> members) {
    Picture picture = new Picture(width, side(0, 1) + MARGIN + (members.isEmpty() ? 0 : LEGEND));
    double step = Math.min(LEGEND_STEP, width / Math.max(1, members.size()));
    double y = picture.height - LEGEND / 2;
    for (int i = 0; i < members.size(); i++) {
      double left = width / 2 + (i - members.size() / 2.0) * step;
      picture.label(left + 12, y, "" + (members.get(i) + 1), FONT, Picture.Anchor.END);
      picture.line(left + 15, y, left + step - 4, y, Picture.Pen.of(members.get(i), members));
    }
    return picture;
  }

  /** Joins a node to one above, bending the middle of the line sideways by so many points. */
  void join(Picture picture, int lower, int upper, double bend, Picture.Pen pen) {
    int low = levelOf[lower];
    int high = levelOf[upper];
    List<Picture.Point> points =
        new ArrayList<>(List.of(new Picture.Point(x[lower], side(low, -1))));
    for (int k = low + 1; k < high; k++) {
      double gap =
          gapNear(rows.get(k), x[lower] + (x[upper] - x[lower]) * (k - low) / (high - low));
      points.add(new Picture.Point(gap, side(k, 1)));
      points.add(new Picture.Point(gap, side(k, -1)));
    }
    if (bend != 0) {
      double across = x[upper] - x[lower];
      double up = side(low, -1) - side(high, 1);
      double shift = bend / Math.hypot(across, up);
      points.add(
          new Picture.Point(
              x[lower] + across / 2 + shift * up,
              side(low, -1) - up / 2 + Math.max(-up / 2, Math.min(up / 2, shift * across))));
    }
    points.add(new Picture.Point(x[upper], side(high, 1)));
    picture.path(points, pen);
  }

  private double gapNear(Row row, double wanted) {
    double first = (width - row.count * row.step) / 2;
    return first
        + row.step * Math.max(0, Math.min(row.count, Math.round((wanted - first) / row.step)));
  }

  /** Returns the height of a level's top for -1, and of its bottom for 1. */
  private double side(int level, int sign) {
    return middles[level] + sign * rows.get(level).height / 2;
  }

  /** Draws a node, with a frame in the pen of each member in which it is a chain by itself. */
  void node(Picture picture, int node, boolean shaded, List<Integer> aloneIn) {
    Row row = rows.get(levelOf[node]);
    double y = middles[levelOf[node]];
    for (int i = aloneIn.size() - 1; i >= 0; i--) {

      picture.box(
          x[node],
          y,
          row.width + 1 + 3 * i,
          row.height + 1 + 3 * i,
          Picture.Pen.solid(aloneIn.get(i)),
          shaded ? SHADE : 0xffffff);
    }
    if (aloneIn.isEmpty()) {
      picture.box(x[node], y, row.width, row.height, Picture.Pen.THIN, shaded ? SHADE : 0xffffff);
    }
    if (row.font > 0) {
      picture.centredLabel(x[node], y, names.apply(node), row.font, row.upright);
    }
  }
}
