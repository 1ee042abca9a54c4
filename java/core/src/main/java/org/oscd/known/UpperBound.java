package org.oscd.known;

import org.oscd.cube.Cube;
import org.oscd.cube.Kind;

/**
 * The largest s that is not known to be impossible.
 *
 * @param reason why there are no more
 */
public record UpperBound(int s, String reason) {
  /** Returns the bound for a kind, which for almost-orthogonal families holds for good ones too. */
  public static UpperBound of(int n, Kind kind) {
    int bound = Cube.bound(n);
    if (kind == Kind.ALMOST_ORTHOGONAL && (n == 4 || n == 6)) {
      return new UpperBound(
          bound - 1,
          "'oscd search -n "
              + n
              + " -s "
              + bound
              + " --kind "
              + kind
              + " --engine exact' refutes s = "
              + bound);
    }
    return new UpperBound(bound, "no family has more than b_n = " + bound + " members");
  }
}
