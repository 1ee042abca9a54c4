package org.oscd.draw;

import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;

/** The cover graph of the cube, with each member's chains in its own colour and dash. */
public final class HasseDiagram {
  /** The largest n. */
  public static final int MAX_DIMENSION = 8;

  private static final int FONT = 10;
  private static final double MARGIN = 20;
  private static final double LEGEND_STEP = 72;

  private HasseDiagram() {}

  public static Picture of(Family family) {
    int n = family.n();
    Cube.requireDimension(n, MAX_DIMENSION, "a Hasse diagram");
    double column = Picture.textWidth(n, FONT) + (n <= 5 ? 44 : 16);
    double row = Math.max(60, Cube.width(n) * column / (n + 4));
    double width = Math.max(Cube.width(n) * column, family.size() * LEGEND_STEP) + 2 * MARGIN;
    Picture picture = new Picture(width, n * row + 3 * MARGIN);
    double[] x = new double[1 << n];
    double[] y = new double[1 << n];
    for (int k = 0; k <= n; k++) {
      int[] sets = Cube.level(n, k);
      double step = column * Math.sqrt((double) Cube.width(n) / sets.length);
      for (int i = 0; i < sets.length; i++) {
        x[sets[i]] = width / 2 + (i - (sets.length - 1) / 2.0) * step;
        y[sets[i]] = MARGIN + (n - k) * row;
      }
    }
    for (int set = 0; set < 1 << n; set++) {
      for (int bit = 1; bit < 1 << n; bit <<= 1) {
        if ((set & bit) == 0) {
          picture.line(x[set], y[set], x[set | bit], y[set | bit], Picture.Pen.FAINT);
        }
      }
    }
    for (int i = 0; i < family.size(); i++) {
      Decomposition member = family.member(i);
      for (int c = 0; c < member.chainCount(); c++) {
        int[] chain = member.chain(c);
        for (int k = 1; k < chain.length; k++) {
          picture.line(
              x[chain[k - 1]], y[chain[k - 1]], x[chain[k]], y[chain[k]], Picture.Pen.of(i));
        }
      }
      double left = width / 2 + (i - family.size() / 2.0) * LEGEND_STEP;
      picture.label(left + 14, picture.height - 14, "" + (i + 1), FONT, Picture.Anchor.END);
      picture.line(
          left + 18, picture.height - 14, left + 58, picture.height - 14, Picture.Pen.of(i));
    }
    for (int set = 0; set < 1 << n; set++) {
      picture.boxedLabel(x[set], y[set], Cube.format(set, n), FONT);
    }
    return picture;
  }
}
