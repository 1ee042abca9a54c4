package org.oscd.format.strict;

import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.io.Text;

/** How large a family in a file may be, so that no input takes unreasonable time or memory. */
public final class Limits {
  /** No family of any kind in Q_31 has more than 16 members, so this leaves room for a mistake. */
  public static final int MAX_MEMBERS = 64;

  public static final int MAX_NOTES = 1000;

  /** The end of a message about a set with too many elements. */
  public static final String DIMENSION =
      "the limit of n = " + Cube.MAX_DIMENSION + ", which holds for all but the compact format";

  private Limits() {}

  /**
   * Returns how many sets, and how many chains, a decomposition may list. That is far more than a
   * valid one has, so that the verifier gets to name what is there twice.
   */
  public static long maxItems(int n) {
    return (2L << n) + 1000;
  }

  static OscdException tooManyItems(Text text, int n) {
    return text.error(
        "this decomposition lists over "
            + maxItems(n)
            + " sets or chains, twice what Q_"
            + n
            + " has, which is past the limit");
  }
}
