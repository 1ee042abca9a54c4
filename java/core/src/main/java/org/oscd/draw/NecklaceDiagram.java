package org.oscd.draw;

import org.oscd.cube.Cube;
import org.oscd.symmetry.NecklacePoset;

/**
 * The necklace poset. Deficient necklaces are hollow, and a capacity is drawn as parallel lines.
 */
public final class NecklaceDiagram {
  /** The largest n. */
  public static final int MAX_DIMENSION = 10;

  private static final int FONT = 9;
  private static final double GAP = 2.4;

  private NecklaceDiagram() {}

  public static Picture of(int n, boolean reduced) {
    Cube.requireDimension(n, MAX_DIMENSION, "a picture of the necklace poset");
    NecklacePoset poset = reduced ? NecklacePoset.reduced(n) : NecklacePoset.of(n);
    double column = Picture.textWidth(2 * n, FONT) + 24;
    int widest = poset.level(n / 2).length;
    double row = Math.max(56, widest * column / (n + 8));
    Picture picture = new Picture((widest + 1) * column, n * row + 40);
    double[] x = new double[poset.count()];
    double[] y = new double[poset.count()];
    for (int k = 0; k <= n; k++) {
      int[] level = poset.level(k);
      for (int i = 0; i < level.length; i++) {
        x[level[i]] = picture.width / 2 + (i - (level.length - 1) / 2.0) * column;
        y[level[i]] = 20 + (n - k) * row;
      }
    }
    for (int u = 0; u < poset.count(); u++) {
      for (int v :
          poset.edgesAbove(u).stream().mapToInt(NecklacePoset.Edge::upper).distinct().toArray()) {
        parallelLines(picture, x[u], y[u], x[v], y[v], poset.capacity(u, v));
      }
    }
    for (int u = 0; u < poset.count(); u++) {
      String name = ChainTable.name(poset.rotation().least(poset.representative(u)));
      picture.boxedLabel(x[u] + 8 + Picture.textWidth(name.length(), FONT) / 2, y[u], name, FONT);
      picture.dot(x[u], y[u], poset.isFull(u));
    }
    return picture;
  }

  /** Draws lines that fan out from both ends, so that they can be counted. */
  private static void parallelLines(
      Picture picture, double x1, double y1, double x2, double y2, int count) {
    double length = Math.hypot(x2 - x1, y2 - y1);
    for (int copy = 0; copy < count; copy++) {
      double shift = 2 * GAP * (copy - (count - 1) / 2.0) / length;
      double x = (x1 + x2) / 2 + shift * (y2 - y1);
      double y = (y1 + y2) / 2 - shift * (x2 - x1);
      picture.line(x1, y1, x, y, Picture.Pen.PLAIN);
      picture.line(x, y, x2, y2, Picture.Pen.PLAIN);
    }
  }
}
