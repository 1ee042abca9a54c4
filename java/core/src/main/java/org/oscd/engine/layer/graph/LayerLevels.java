package org.oscd.engine.layer.graph;

import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/**
 * Which levels a layer adds. Every member starts as level floor(n/2), with each set a chain. In Q_5
 * the layers of an SCD then add level 3, levels 1 and 4, and levels 0 and 5. Those of an orthogonal
 * decomposition add one level each: 3, 1, 4, 0, 5.
 *
 * @param depth how many layers come before this one
 * @param bottom the lowest level that the members have after it
 * @param top the highest such level
 */
public record LayerLevels(
    int n, int depth, int bottom, int top, boolean addsBottom, boolean addsTop) {
  /** Returns the number of layers of a problem. */
  public static int count(Problem problem) {
    return problem.kind() == Kind.ORTHOGONAL ? problem.n() : (problem.n() + 1) / 2;
  }

  /** Returns the layer after so many others. One past the last still has its inner levels right. */
  public static LayerLevels of(Problem problem, int depth) {
    int n = problem.n();
    if (problem.kind() == Kind.ORTHOGONAL) {
      // Below and above in turn, starting on the side whose level is the larger.
      boolean below = (depth + n) % 2 == 0;
      int bottom = Math.floorDiv(n - depth - 1, 2);
      return new LayerLevels(n, depth, bottom, bottom + depth + 1, below, !below);
    }
    int bottom = (n - 1) / 2 - depth;
    return new LayerLevels(n, depth, bottom, n - bottom, n % 2 == 0 || depth > 0, true);
  }

  /** Says whether this is one of the first two layers, which have few edges to spare. */
  public boolean isTight() {
    return depth < 2;
  }

  public boolean isTwoSided() {
    return addsBottom && addsTop;
  }

  /** Returns the lowest level that the members have before this layer. */
  public int innerBottom() {
    return addsBottom ? bottom + 1 : bottom;
  }

  /** Returns the highest level that the members have before this layer. */
  public int innerTop() {
    return addsTop ? top - 1 : top;
  }

  /** Returns the size of the new sets or, if those are above the middle, of their complements. */
  public int outerLevel() {
    return addsBottom ? bottom : n - top;
  }

  public boolean adds(int level) {
    return (addsBottom && level == bottom) || (addsTop && level == top);
  }

  /** Returns the number of sets that the layer adds to each member. */
  public long newSets() {
    return (isTwoSided() ? 2L : 1L) * Cube.levelSize(n, outerLevel());
  }

  /** Returns the layer's name in progress lines. */
  @Override
  public String toString() {
    return isTwoSided() ? "levels " + bottom + "," + top : "level " + (addsBottom ? bottom : top);
  }
}
