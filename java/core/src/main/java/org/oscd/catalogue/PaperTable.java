package org.oscd.catalogue;

import java.util.stream.Stream;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/** What the paper knows: its Table 1, and beyond that what its base cases give by products. */
final class PaperTable {
  private static final int[] ALMOST_ORTHOGONAL = {
    1, 2, 2, 2, 3, 3, 4, 3, 3, 3, 4, 3, 3, 4, 3, 3, 3, 4, 3, 3, 4, 4, 3, 3, 4
  };
  private static final int[] EDGE_DISJOINT = {
    1, 2, 2, 3, 3, 4, 4, 4, 4, 5, 6, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 6, 4, 4, 4
  };

  /** The four families of the paper's section 5. */
  static final Knowledge BASE_CASES =
      new Knowledge(
          Stream.of(
                  new Problem(7, 4, Kind.ALMOST_ORTHOGONAL, true),
                  new Problem(11, 4, Kind.ALMOST_ORTHOGONAL, true),
                  new Problem(10, 5, Kind.EDGE_DISJOINT),
                  new Problem(11, 6, Kind.EDGE_DISJOINT))
              .map(problem -> new Entry(problem, null, "", ""))
              .toList(),
          false);

  private PaperTable() {}

  /** Returns the largest s that the paper has. */
  static int value(int n, Kind kind) {
    // Up to Q_7 the paper has b_n orthogonal decompositions, and then those that it gets by
    // orthogonalizing.
    if (kind == Kind.ORTHOGONAL && n <= 7) {
      return Cube.bound(n);
    }
    int[] row = kind == Kind.EDGE_DISJOINT ? EDGE_DISJOINT : ALMOST_ORTHOGONAL;
    // Past its table, the paper has four edge-disjoint and three almost-orthogonal SCDs everywhere.
    return n <= row.length
        ? row[n - 1]
        : Math.max(kind == Kind.EDGE_DISJOINT ? 4 : 3, BASE_CASES.largest(n, kind, false));
  }
}
