package org.oscd.search;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.exact.OrthogonalEncoding;
import org.oscd.search.exact.ScdEncoding;
import org.oscd.search.layer.LayerSearch;
import org.oscd.search.layer.Symmetry;
import org.oscd.search.layered.SatLayerSolver;
import org.oscd.search.matching.MatchingLayerSolver;
import org.oscd.search.paper.PaperEncoding;
import org.oscd.search.paper.PaperSetup;
import org.oscd.search.run.Cancellation;
import org.oscd.search.run.Encoding;
import org.oscd.symmetry.Rotation;

/** The choices of a search that decide which families it looks at, checked and with no gap left. */
record Settings(
    Problem problem,
    Engine engine,
    @Nullable SolverLibrary solver,
    @Nullable Integer rotate,
    int pairs,
    Pairing pairing,
    @Nullable Classical fixed,
    boolean improved) {
  Settings {
    int n = problem.n();
    boolean byLayers = engine == Engine.LAYERED || engine == Engine.MATCHING;
    refuse(
        solver != null && engine == Engine.MATCHING,
        "the matching engine uses no solver; drop --solver or take --engine layered");
    refuse(
        (fixed != null || improved) && engine != Engine.PAPER,
        "--fix and --improved are for --engine paper");
    refuse(
        (rotate != null || pairing != Pairing.COMPLEMENT) && !byLayers,
        "--rotate and --pairing are for the matching and layered engines");
    refuse(pairs == 0 && pairing != Pairing.COMPLEMENT, "--pairing needs --pairs");
    refuse(
        pairs != 0 && engine == Engine.EXACT,
        "the exact engine imposes no symmetry, so it takes no --pairs");
    refuse(
        pairs < 0 || pairs > problem.s() / 2,
        "--pairs must be from 0 to " + problem.s() / 2 + " for s = " + problem.s());
    refuse(
        problem.kind() == Kind.ORTHOGONAL && engine == Engine.PAPER,
        "the paper's method finds SCDs only; take --engine matching or exact for --kind"
            + " orthogonal");
    refuse(
        problem.kind() == Kind.ORTHOGONAL && pairs > 0 && pairing == Pairing.COMPLEMENT,
        "orthogonal decompositions grow on one side at a time, so they pair only with --pairing"
            + " reflection");
    refuse(
        rotate != null
            && rotate != 1
            && (rotate > n || 2 * rotate <= n + 2 || !Cube.isPrime(rotate)),
        "--rotate takes 1, or a prime p with n/2 + 1 < p <= n");
    refuse(fixed == Classical.GREENE_KLEITMAN, "--fix takes gks, jordan or none");
    refuse(
        fixed == Classical.GKS && !Cube.isPrime(n),
        "--fix gks needs a prime n; jordan works for every n");
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new OscdException(message);
    }
  }

  void requireDimension() {
    int limit =
        switch (engine) {
          case LAYERED -> SatLayerSolver.MAX_DIMENSION;
          case PAPER -> PaperSetup.MAX_DIMENSION;
          case EXACT ->
              problem.kind() == Kind.ORTHOGONAL
                  ? OrthogonalEncoding.MAX_DIMENSION
                  : ScdEncoding.MAX_DIMENSION;
          case MATCHING, AUTO -> Cube.MAX_DIMENSION;
        };
    int n = problem.n();
    if (n > Cube.MAX_DIMENSION) {
      throw new OscdException(
          "a search takes n up to "
              + Cube.MAX_DIMENSION
              + ", and the family alone would take "
              + String.format(
                  Locale.ROOT, "%.3g", Math.scalb(4.0 * problem.s(), Math.min(n, 1000) - 30))
              + " GB; 'oscd chain' reaches further");
    }
    Cube.requireDimension(n, limit, "the " + engine + " engine");
  }

  SolverLibrary library() {
    return solver != null ? solver : SolverLibrary.preferred();
  }

  List<Symmetry> symmetries() {
    List<Rotation> rotations =
        rotate != null ? List.of(new Rotation(rotate)) : Symmetry.rotations(problem.n());
    return rotations.stream()
        .map(rotation -> new Symmetry(problem.n(), rotation, pairs, pairing))
        .toList();
  }

  /** Estimates the memory of one worker. */
  long workerBytes() {
    int n = problem.n();
    return switch (engine) {
      case PAPER -> new PaperSetup(fixed, pairs, improved).bytes(problem);
      case EXACT ->
          (long)
              (Math.pow(problem.kind() == Kind.ORTHOGONAL ? 4 : 3, n)
                  * problem.s()
                  * (problem.kind() == Kind.ORTHOGONAL ? 150 : 1500));
      case LAYERED ->
          LayerSearch.bytes(problem, symmetries().get(0).rotation(), SatLayerSolver.BYTES_PER_ARC);
      case MATCHING, AUTO ->
          LayerSearch.bytes(
              problem, symmetries().get(0).rotation(), MatchingLayerSolver.BYTES_PER_ARC);
    };
  }

  Encoding encoding(Cancellation cancellation) {
    if (engine == Engine.PAPER) {
      return new PaperEncoding(problem, new PaperSetup(fixed, pairs, improved), cancellation);
    }
    return problem.kind() == Kind.ORTHOGONAL
        ? new OrthogonalEncoding(problem, cancellation)
        : new ScdEncoding(problem, true, cancellation);
  }

  /** Returns these settings as options of the command line. */
  String optionsWithSolver() {
    return options() + (engine == Engine.MATCHING ? "" : " --solver " + quoted(library().name()));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Returns these settings, less the solver, as options of the command line. */
  String options() {
    String options =
        "-n "
            + problem.n()
            + " -s "
            + problem.s()
            + " --kind "
            + problem.kind()
            + (problem.good() ? " --good" : "")
            + " --engine "
            + engine;
    if (engine == Engine.PAPER) {
      return options
          + " --fix "
          + (fixed == null ? "none" : fixed)
          + " --pairs "
          + pairs
          + (improved ? " --improved" : "");
    }
    return options
        + (rotate == null ? "" : " --rotate " + rotate)
        + (pairs == 0 ? "" : " --pairs " + pairs + " --pairing " + pairing);
  }
}
