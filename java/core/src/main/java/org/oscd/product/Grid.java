package org.oscd.product;

/**
 * Splits the product of two chains into symmetric chains (docs/products.md).
 *
 * <p>In an m x k grid, chain t covers the levels t to m + k - 2 - t. On each level the cells go, by
 * rising first coordinate, to the chains that are present, in one fixed order.
 */
final class Grid {
  private Grid() {}

  /**
   * Returns the chain of the grid through the cell at both strands' positions. With both sides at
   * least 3, no chain is taut, and a shortest chain of four or more starts in row 1.
   */
  static Strand split(Strand first, Strand second) {
    return split(first, second, true);
  }

  /** Splits a long chain times a chain of one or two sets so that only one end is taut. */
  static Strand splitTautAt(Strand first, Strand second, boolean top) {
    return split(first, second, !top);
  }

  /** The order is 1, last, 0, 2, 3, ... as far as these exist; or else it is 0, 1, 2, .... */
  private static Strand split(Strand first, Strand second, boolean shuffled) {
    int k = second.size();
    int chains = Math.min(first.size(), k);
    int topLevel = first.size() + k - 2;
    int level = first.position + second.position;
    int present = Math.min(chains, Math.min(level, topLevel - level) + 1);
    int t = 0;
    while (rank(t, present, chains, shuffled) != first.position - Math.max(0, level - k + 1)) {
      t++;
    }
    int[] steps = new int[topLevel - 2 * t];
    int row = rank(t, t + 1, chains, shuffled);
    for (int from = t; from < topLevel - t; from++) {
      int to = from + 1;
      int nextRow =
          Math.max(0, to - k + 1)
              + rank(t, Math.min(chains, Math.min(to, topLevel - to) + 1), chains, shuffled);
      steps[from - t] = nextRow > row ? first.steps[row] : second.steps[from - row];
      row = nextRow;
    }
    return new Strand(steps, level - t);
  }

  /** Returns how many of the chains 0 to present - 1 come before chain t. */
  private static int rank(int t, int present, int chains, boolean shuffled) {
    if (!shuffled || present == 1) {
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
