package org.oscd.engine.layer;

import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/**
 * Which levels a layer adds.
 *
 * @param bottom the lowest level that the members have after it
 * @param top the highest such level
 */
record Step(int n, int bottom, int top, boolean addsBottom, boolean addsTop) {
  /** So many layers, from the middle on, have few edges to spare. */
  static final int INNER_LAYERS = 2;

  /** Returns the number of layers of a problem. */
  static int count(Problem problem) {
    return problem.kind() == Kind.ORTHOGONAL ? problem.n() : (problem.n() + 1) / 2;
  }

  /** Returns the step after so many layers. Before any, the members have level floor(n/2). */
  static Step of(Problem problem, int depth) {
    int n = problem.n();
    if (problem.kind() == Kind.ORTHOGONAL) {
      // Below and above in turn, starting on the side whose level is the larger.
      boolean below = (depth + n) % 2 == 0;
      int bottom = (n - depth - 1) / 2;
      return new Step(n, bottom, bottom + depth + 1, below, !below);
    }
    int bottom = (n - 1) / 2 - depth;
    return new Step(n, bottom, n - bottom, n % 2 == 0 || depth > 0, true);
  }

  boolean isTwoSided() {
    return addsBottom && addsTop;
  }

  /** Returns the size of the new sets or, if they are above, of their complements. */
  int outerLevel() {
    return addsBottom ? bottom : n - top;
  }

  boolean adds(int level) {
    return (addsBottom && level == bottom) || (addsTop && level == top);
  }

  /** Returns the number of new sets. */
  long newSets() {
    return (isTwoSided() ? 2L : 1L) * Cube.levelSize(n, outerLevel());
  }

  @Override
  public String toString() {
    return isTwoSided() ? "levels " + bottom + "," + top : "level " + (addsBottom ? bottom : top);
  }
}
