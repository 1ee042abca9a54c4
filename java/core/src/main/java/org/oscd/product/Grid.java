package org.oscd.product;

/**
 * Splits the product of two chains into symmetric chains (docs/products.md, "Splitting a grid").
 *
 * <p>The product of chains with m and k sets is a grid, whose cell (a, b) lies on level a + b. We
 * call a its row. Chain t of the split covers the levels t to m + k - 2 - t. On each level the
 * cells are handed out, by rising row, to the chains that cover the level, in one fixed order of
 * the chains. For m = k = 3 and the order 1, 0, 2, the cells belong to these chains:
 *
 * <pre>
 *           b = 0  1  2
 *   a = 0       0  1  1
 *   a = 1       0  0  1
 *   a = 2       2  0  0
 * </pre>
 *
 * <p>A chain is <em>taut</em> if it holds a whole row or column. The product rule has to avoid such
 * chains, and the <em>mixed</em> order 1, last, 0, 2, 3, ... does so wherever that is possible.
 */
final class Grid {
  private Grid() {}

  /**
   * Returns the chain of the grid through the cell where the two strands' sets lie. If both strands
   * have at least three sets, it is not taut.
   */
  static Strand split(Strand first, Strand second) {
    return split(first, second, true);
  }

  /**
   * Does the same where the second strand has only one or two sets, so that some chain must hold a
   * whole column. That column is the one of the second strand's top, or else of its bottom.
   */
  static Strand splitTautAt(Strand first, Strand second, boolean top) {
    return split(first, second, !top);
  }

  /** Splits in the mixed order, or else in the plain order 0, 1, 2, .... */
  private static Strand split(Strand first, Strand second, boolean mixed) {
    int k = second.size();
    int chains = Math.min(first.size(), k);
    int topLevel = first.size() + k - 2;
    int level = first.position() + second.position();
    int present = Math.min(chains, Math.min(level, topLevel - level) + 1);
    // Find the chain t that gets our cell, and then follow it from its lowest level up.
    int t = 0;
    while (rank(t, present, chains, mixed) != first.position() - Math.max(0, level - k + 1)) {
      t++;
    }
    int[] steps = new int[topLevel - 2 * t];
    int row = rank(t, t + 1, chains, mixed);
    for (int from = t; from < topLevel - t; from++) {
      int to = from + 1;
      int nextRow =
          Math.max(0, to - k + 1)
              + rank(t, Math.min(chains, Math.min(to, topLevel - to) + 1), chains, mixed);
      steps[from - t] = nextRow > row ? first.steps()[row] : second.steps()[from - row];
      row = nextRow;
    }
    return new Strand(steps, level - t);
  }

  /** Returns how many of the chains 0 to present - 1 come before chain t in the order. */
  private static int rank(int t, int present, int chains, boolean mixed) {
    if (!mixed || present == 1) {
      return t;
    }
    boolean lastIsEarly = chains >= 4 && present == chains;
    if (t == 1) {
      return 0;
    } else if (lastIsEarly && t == chains - 1) {
      return 1;
    }
    return Math.max(t, 1) + (lastIsEarly ? 1 : 0);
  }
}
