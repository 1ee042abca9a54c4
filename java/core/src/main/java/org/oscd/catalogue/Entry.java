package org.oscd.catalogue;

import org.jspecify.annotations.Nullable;
import org.oscd.construct.Constructions;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/**
 * A family that oscd has found.
 *
 * @param file its name in the catalogue, unless it is too large to keep
 * @param sha256 the checksum of the compact file, before compression
 * @param command the command that finds it again
 */
public record Entry(Problem problem, @Nullable String file, String sha256, String command) {
  /** Says whether the family is of a kind as it stands. */
  boolean isOf(Kind kind) {
    return problem.kind() == kind
        || (problem.kind() == Kind.ALMOST_ORTHOGONAL && kind == Kind.EDGE_DISJOINT);
  }

  /** Says whether the family is of a kind, or becomes so by moving the empty set. */
  boolean gives(Kind kind) {
    return isOf(kind) || (problem.kind() == Kind.ALMOST_ORTHOGONAL && problem.n() >= 5);
  }

  /** Says whether the family may be one of several factors for a kind. */
  boolean isFactorFor(Kind kind) {
    return kind == Kind.EDGE_DISJOINT
        ? isOf(kind)
        : problem.good() && problem.n() >= Constructions.MIN_GOOD_FACTOR;
  }
}
