package org.oscd.cube;

import static java.util.Objects.requireNonNull;

import org.oscd.OscdException;

/**
 * A wish for s decompositions of Q_n.
 *
 * @param good whether an almost-orthogonal family must also be good, as products need
 */
public record Problem(int n, int s, Kind kind, boolean good) {
  /** Refuses a problem that makes no sense. */
  public Problem {
    requireNonNull(kind);
    if (n < 1 || s < 1) {
      throw new OscdException("n and s must be at least 1, but n is " + n + " and s is " + s);
    }
    if (good && kind != Kind.ALMOST_ORTHOGONAL) {
      throw new OscdException("only almost-orthogonal families can be good, not " + kind + " ones");
    }
  }

  /** Creates a problem that does not ask for goodness. */
  public Problem(int n, int s, Kind kind) {
    this(n, s, kind, false);
  }

  @Override
  public String toString() {
    return s
        + (good ? " good " : " ")
        + kind
        + (kind == Kind.ORTHOGONAL ? " chain decomposition" : " SCD")
        + (s == 1 ? "" : "s")
        + " of Q_"
        + n;
  }
}
