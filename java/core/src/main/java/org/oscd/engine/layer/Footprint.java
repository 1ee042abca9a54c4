package org.oscd.engine.layer;

import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.guard.Sizes;

/**
 * Estimates the memory of a layer search, as the most that any layer or the finished family takes.
 */
final class Footprint {
  /**
   * A node's slot and partner, and for a chain's end also where it lies and where the other does.
   */
  private static final int BYTES_PER_NODE = 14;

  /** A claim's difference and holder. */
  private static final int BYTES_PER_CLAIM = 8;

  /** The collector cannot fill the whole heap with large arrays. */
  private static final double HEADROOM = 1.3;

  private Footprint() {}

  /** The solver of a layer takes so many bytes for each arc of each member. */
  static long bytes(Problem problem, Symmetry symmetry, int bytesPerArc) {
    int n = problem.n();
    int s = problem.s();
    double closed = 0;
    double peak = 0;
    for (int depth = 0; depth < Step.count(problem); depth++) {
      Step step = Step.of(problem, depth);
      int k = step.outerLevel();
      int order =
          symmetry instanceof RotationSymmetry && symmetry.reaches(k)
              ? symmetry.group().order()
              : 1;
      double outer = (double) Cube.levelSize(n, k) / order;
      double inner = (double) Cube.levelSize(n, k + 1) / order;
      double newSets = (double) step.newSets() / order;
      int length = step.top() - step.bottom() + 1;
      double chains = 4.0 * s * (inner * (length - 1) + outer * (length + 1));
      double tables = 4.0 * (outer + inner) * order + 4.0 * newSets * (n - k);
      double nodes = BYTES_PER_NODE * (s + 2) * (outer + inner);
      double claims =
          problem.kind() == Kind.EDGE_DISJOINT && symmetry.isPlain()
              ? 0
              : BYTES_PER_CLAIM * s * newSets * (length - 1);
      peak =
          Math.max(
              peak,
              closed + chains + tables + nodes + claims + newSets * (n - k) * s * bytesPerArc);
      closed += 4.0 * s * (inner - outer) * length * (step.isTwoSided() ? 1 : 0.5);
    }
    // The family is held twice while it is put together, and beside as much while it is verified.
    double verifying =
        symmetry instanceof RotationSymmetry && symmetry.group().order() > 1
            ? 2 * closed + Math.scalb(0.2, n)
            : 2.0 * Sizes.familyBytes(n, s);
    return (long) (HEADROOM * Math.max(peak, verifying));
  }
}
