package org.oscd.catalogue;

import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/**
 * The largest s that is not known to be impossible for a cube and a kind.
 *
 * @param reason why no family is larger, in words for a user
 */
public record UpperBound(int s, String reason) {
  /**
   * Returns the bound, which is b_n unless a complete search has refuted that. The bound for
   * almost-orthogonal families holds for good ones too.
   */
  public static UpperBound of(int n, Kind kind) {
    Problem full = new Problem(n, Cube.bound(n), kind);
    if (kind == Kind.ALMOST_ORTHOGONAL && (n == 4 || n == 6)) {
      String search = "oscd search -n " + n + " -s " + full.s() + " --kind " + kind;
      return new UpperBound(
          full.s() - 1, "'" + search + " --engine exact' refutes s = " + full.s());
    }
    return new UpperBound(full.s(), "no family has more than b_n = " + full.s() + " members");
  }
}
