package org.oscd.engine.layer;

import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.guard.Sizes;
import org.oscd.symmetry.PermutationGroup;

/**
 * Estimates the memory of a layer search: the most that any layer or the finished family takes.
 *
 * @param rotation how many elements are rotated
 * @param plain whether {@linkplain org.oscd.engine.layer.claim.Claims#sharesSlots slots are claims}
 */
record MemoryEstimate(Problem problem, int rotation, boolean plain, LayerSolver solver) {
  /** Java's collector cannot fill the whole heap with large arrays. */
  private static final double HEADROOM = 1.3;

  static long of(LayerOptions options, int rotation, LayerSolver solver) {
    if (!options.generators().isEmpty()) {
      int order =
          PermutationGroup.closure(options.generators(), GroupSymmetry.MAX_ORDER)
              .orElseThrow()
              .size();
      return underGroup(options.problem(), order, solver);
    }
    boolean plain = options.pairs() == 0 && options.given().isEmpty();
    return new MemoryEstimate(options.problem(), rotation, plain, solver).bytes();
  }

  /**
   * A group may have to be given up after the first layer, so it is not counted on to save memory.
   */
  static long underGroup(Problem problem, int order, LayerSolver solver) {
    return new MemoryEstimate(problem, 1, false, solver).bytes()
        + 2 * PermutationGroup.bytes(problem.n(), order);
  }

  private long bytes() {
    int n = problem.n();
    double peak = Sizes.rolledUpBytes(n, problem.s(), rotation, problem.good());
    double closed = 0;
    for (int depth = 0; depth < LayerLevels.count(problem); depth++) {
      LayerLevels levels = LayerLevels.of(problem, depth);
      int k = levels.outerLevel();
      double order = n - rotation < k && k < rotation ? rotation : 1;
      double outer = Cube.levelSize(n, k) / order;
      double inner = Cube.levelSize(n, k + 1) / order;
      peak = Math.max(peak, closed + layer(levels, outer, inner));
      // A chain that ends takes an int for each of its sets, and one for where it starts.
      closed +=
          4.0
              * problem.s()
              * (inner - outer)
              * (levels.top() - levels.bottom())
              * (levels.isTwoSided() ? 1 : 0.5);
    }
    return (long) (HEADROOM * Math.max(peak, closed));
  }

  /** Returns the bytes of a layer, given its numbers of orbits. */
  private double layer(LayerLevels levels, double outer, double inner) {
    int n = problem.n();
    int s = problem.s();
    int k = levels.outerLevel();
    int steps = levels.top() - levels.bottom();
    double edges = 2 * outer * (n - k);
    double sides = levels.isTwoSided() ? 2 : 1;
    // An open chain has its steps, and an int at each end. An edge has its twin and its renaming.
    double graphs = s * inner * (steps + 7) + 6 * edges;
    double indexes = 4.0 * Cube.levelSize(n, k) + 4.0 * Cube.levelSize(n, k + 1);
    boolean indexesStay = !plain || Cube.levelSize(n, k) <= OrbitCache.MOST_SETS_KEPT;
    // A node has its slot and its partner in each member, and some ints in the searches. A claim
    // with a key has its difference and its holder.
    int distances = (problem.kind() == Kind.EDGE_DISJOINT ? 1 : steps) - (plain ? 1 : 0);
    double solving =
        (outer + inner) * (s * (plain ? 5 : 9) + 48)
            + 8.0
                * s
                * (sides * outer * distances + (problem.good() && levels.isTight() ? 2 * inner : 0))
            + s * edges * sides / 2 * solver.bytesPerArc();
    return graphs + (indexesStay ? indexes + solving : Math.max(indexes, solving));
  }
}
