package org.oscd.catalogue;

import org.jspecify.annotations.Nullable;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/**
 * A family that oscd has found and verified. It is <i>stored</i> if the catalogue has its file, and
 * only <i>recorded</i> if it is too large for that.
 *
 * @param file the name of its file in the catalogue, or null if it is only recorded
 * @param sha256 the checksum of the compact file, before compression
 * @param command the command that finds it again, in the {@linkplain Catalogue#foundBy version}
 *     that found it
 */
public record Entry(Problem problem, @Nullable String file, String sha256, String command) {
  int n() {
    return problem.n();
  }

  /** Says whether the family is of a kind as it stands. Almost-orthogonal SCDs share no edge. */
  boolean isOf(Kind kind) {
    return problem.kind() == kind
        || (problem.kind() == Kind.ALMOST_ORTHOGONAL && kind == Kind.EDGE_DISJOINT);
  }
}
