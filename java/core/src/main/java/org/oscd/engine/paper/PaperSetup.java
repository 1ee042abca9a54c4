package org.oscd.engine.paper;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/**
 * The choices that the paper leaves to each run.
 *
 * @param fixed the construction that the first member is fixed to, if any
 * @param pairs how many of the pairs of members 1-2, 3-4, ... are complements of each other. The
 *     second of such a pair is called a <em>mirror</em>, and the first its <em>partner</em>
 * @param improved whether to use the smaller and stronger encoding in place of the published one
 */
public record PaperSetup(@Nullable Classical fixed, int pairs, boolean improved) {
  /** The largest n. Each step of n makes the published formula some six times larger. */
  public static final int MAX_DIMENSION = 13;

  /** Returns the paper's set-up for a row of its Table 2, and no fixing or coupling elsewhere. */
  public static PaperSetup published(Problem problem) {
    int n = problem.n();
    int s = problem.s();
    if (problem.kind() == Kind.ALMOST_ORTHOGONAL) {
      return s == 4 && (n == 7 || n == 11)
          ? new PaperSetup(Classical.GKS, 2, false)
          : new PaperSetup(null, 0, false);
    }
    return n == 10 && s == 5
        ? new PaperSetup(Classical.JORDAN, 2, false)
        : new PaperSetup(null, n == 11 && s == 6 ? 3 : 0, false);
  }

  /** Returns why the paper's own bounds rule its method out, if they do. */
  public static Optional<String> obstacle(Problem problem) {
    int n = problem.n();
    if (problem.s() == Cube.bound(n) && (n == 9 || (n >= 4 && n % 2 == 0))) {
      return Optional.of(
          "the necklace poset N_"
              + n
              + " has at most "
              + (problem.s() - 1)
              + " edge-disjoint unimodal SCDs, so the paper's method cannot find "
              + problem.s()
              + advice(n));
    }
    if (problem.good() && n >= 4 && n % 2 == 0 && problem.s() > 1) {
      return Optional.of(
          "the deficient necklace 1010... is a chain by itself in every unimodal SCD of N_"
              + n
              + ", so the paper's method finds no good family"
              + advice(n));
    }
    for (int period = 3; period < n && problem.kind() == Kind.ALMOST_ORTHOGONAL; period++) {
      if (n % period == 0 && problem.s() >= period) {
        return Optional.of(
            "a set with one element in every "
                + period
                + " has only "
                + (period - 1)
                + " possible tops in unimodal SCDs of N_"
                + n
                + ", so the paper's method finds at most that many almost-orthogonal ones"
                + advice(n));
      }
    }
    return Optional.empty();
  }

  private static String advice(int n) {
    return n <= Cube.MAX_DIMENSION ? "; the matching engine has no such bound" : "";
  }

  /**
   * Estimates the memory for the formula, in Java and in the solver together. The factors are
   * fitted to the numbers of clauses for n = 9 to 12, and to the memory that CaDiCaL took for them.
   * What a solver learns in a long search comes on top.
   */
  public long bytes(Problem problem) {
    int n = problem.n();
    double chains = (double) Cube.width(n) / n;
    double edgeVariables = 2.0 * Cube.width(n) * chains;
    double free = Math.max(0, problem.s() - (fixed == null ? 0 : pairs > 0 ? 2 : 1));
    double paired = 2.0 * Math.max(0, pairs - (fixed == null ? 0 : 1));
    double withOwnVariables = free - paired / 2;
    if (improved) {
      return (long) (700 * edgeVariables * withOwnVariables);
    }
    // Each two members exclude each other. Among paired ones, half of those clauses are repeats.
    double couples = free * (free - 1) / 2 - paired * (paired - 1) / 4;
    double clauses =
        edgeVariables * (withOwnVariables * (3 + 0.04 * chains) + couples * 0.55 * chains);
    double diamonds =
        problem.kind() == Kind.ALMOST_ORTHOGONAL ? edgeVariables * couples * 0.15 * n * chains : 0;
    return (long) (150 * clauses + 200 * diamonds);
  }

  /** Says whether a member is the complement of the one before it. */
  boolean isMirror(int member) {
    return member % 2 == 1 && isPaired(member);
  }

  /** Says whether a member is neither fixed nor the mirror of a fixed one. */
  boolean hasVariables(int member) {
    return fixed == null || member > (isMirror(1) ? 1 : 0);
  }

  boolean isPaired(int member) {
    return member < 2 * pairs;
  }
}
