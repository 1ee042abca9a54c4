package org.oscd.engine.layer;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.engine.Run;
import org.oscd.engine.Searcher;
import org.oscd.engine.Verdict;

/** The two engines that grow a family layer by layer. They differ in how they solve one layer. */
public final class LayerSearcher implements Searcher {
  private final LayerOptions options;
  private final LayerSolver solver;
  private @Nullable Checkpoint checkpoint;

  public LayerSearcher(LayerOptions options, LayerSolver solver) {
    this.options = options;
    this.solver = solver;
  }

  /** A family that no rotation keeps must be held whole. */
  @Override
  public int maxDimension() {
    return options.given().isEmpty() && options.rotate().orElse(0) != 1
        ? solver.maxDimension()
        : Math.min(solver.maxDimension(), Cube.MAX_DIMENSION);
  }

  /** This assumes that the given members, if any, allow the rotation. A run checks that again. */
  @Override
  public long bytes() {
    int rotation = options.rotate().orElse(SymmetrySchedule.orders(options.problem().n()).get(0));
    return MemoryEstimate.of(options, rotation, solver);
  }

  @Override
  public Threading threading() {
    return solver.threading(options.problem().n());
  }

  @Override
  public OptionalLong seedToResume() {
    checkpoint = options.checkpoint().map(saving -> new Checkpoint(options, saving)).orElse(null);
    return checkpoint == null ? OptionalLong.empty() : checkpoint.storedSeed();
  }

  @Override
  public Verdict run(Run run) {
    return new LayerSearch(options, solver, run).run(checkpoint);
  }
}
