package org.oscd.search.growth;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.run.Run;
import org.oscd.symmetry.Rotation;

/**
 * Solves layer after layer. A solved layer may leave the next one unsolvable, so a failure leads
 * back, mostly a little and now and then far. It never gives up, as failures prove nothing.
 */
public final class LayerSearch {
  private final Problem problem;
  private final List<Symmetry> symmetries;
  private final LayerSolver solver;
  private final @Nullable Checkpoint checkpoint;

  /** Earlier symmetries get most of the restarts. */
  public LayerSearch(
      Problem problem,
      List<Symmetry> symmetries,
      LayerSolver solver,
      @Nullable Checkpoint checkpoint) {
    this.problem = problem;
    this.symmetries = symmetries;
    this.solver = solver;
    this.checkpoint = checkpoint;
  }

  /** Estimates the memory of one worker's largest layer, at so many bytes for each arc. */
  public static long bytes(Problem problem, Rotation rotation, int bytesPerArc) {
    long arcs = (long) problem.s() * Cube.width(problem.n()) * problem.n() / rotation.order();
    int claimsPerArc =
        problem.kind() == Kind.EDGE_DISJOINT ? 1 : problem.kind() == Kind.ORTHOGONAL ? 12 : 5;
    return (4L << problem.n()) + arcs * bytesPerArc * claimsPerArc;
  }

  public Family run(Run run) {
    Orbits orbits = new Orbits(problem.n());
    Position at = new Position(run.seed(), 0, 0, 0, 0, symmetries.get(0), start(symmetries.get(0)));
    Optional<Position> saved =
        checkpoint == null ? Optional.empty() : checkpoint.positionOf(run.seed());
    if (saved.isPresent()) {
      at = saved.get();
      run.reporter()
          .report(
              "checkpoint",
              0,
              0,
              0,
              "resuming after " + at.stage().depth() + " of " + Layer.count(problem) + " layers");
    }
    while (at.stage().depth() < Layer.count(problem)) {
      Layer layer = new Layer(problem, at.symmetry(), at.stage(), orbits, run.cancellation());
      SplittableRandom random =
          new SplittableRandom(new SplittableRandom(at.seed()).nextLong() + at.attempts());
      Optional<int[][]> choice = solver.solve(layer, 1 + at.failures() / 8, random, run);
      if (choice.isEmpty()) {
        at = retreat(at);
        continue;
      }
      Stage next = layer.advance(choice.get());
      int failures = next.depth() > at.deepest() ? 0 : at.failures();
      at =
          new Position(
              at.seed(),
              at.attempts() + 1,
              failures,
              at.restarts(),
              Math.max(at.deepest(), next.depth()),
              at.symmetry(),
              next);
      if (checkpoint != null) {
        checkpoint.save(at);
      }
    }
    return at.stage().family(at.symmetry());
  }

  /** Goes back by the ruler sequence 0, 1, 0, 2, 0, 1, 0, 3, ... of layers. */
  private Position retreat(Position at) {
    int failures = at.failures() + 1;
    Stage stage = at.stage();
    for (int back = Integer.numberOfTrailingZeros(failures);
        back > 0 && stage.previous() != null;
        back--) {
      stage = stage.previous();
    }
    if (stage.depth() > 0) {
      return new Position(
          at.seed(),
          at.attempts() + 1,
          failures,
          at.restarts(),
          at.deepest(),
          at.symmetry(),
          stage);
    }
    int restarts = at.restarts() + 1;
    Symmetry symmetry =
        symmetries.get(Math.min(Integer.numberOfTrailingZeros(restarts), symmetries.size() - 1));
    return new Position(
        at.seed(), at.attempts() + 1, failures, restarts, at.deepest(), symmetry, start(symmetry));
  }

  private Stage start(Symmetry symmetry) {
    return Stage.start(problem.s() - symmetry.pairs(), symmetry);
  }
}
