package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Problem;
import org.oscd.engine.Run;
import org.oscd.engine.Searcher;
import org.oscd.engine.Verdict;
import org.oscd.machine.Workers;
import org.oscd.symmetry.Rotation;

/** The two engines that grow a family layer by layer. They differ in how they solve one layer. */
public final class LayerSearcher implements Searcher {
  private final LayerOptions options;
  private final Problem problem;
  private final LayerSolver solver;
  private final GivenMembers given;
  private @Nullable List<Symmetry> symmetries;
  private @Nullable Checkpoint checkpoint;

  public LayerSearcher(LayerOptions options, LayerSolver solver) {
    this.options = options;
    this.solver = solver;
    problem = options.problem();
    given = new GivenMembers(options.given());
  }

  /** A family that no rotation keeps must be held whole. */
  @Override
  public int maxDimension() {
    return given.isEmpty() && options.rotate().orElse(0) != 1
        ? solver.maxDimension()
        : Math.min(solver.maxDimension(), Cube.MAX_DIMENSION);
  }

  @Override
  public long bytes() {
    return Footprint.bytes(problem, symmetries().get(0), solver.bytesPerArc());
  }

  @Override
  public Threading threading() {
    return solver.threading(problem.n());
  }

  private synchronized List<Symmetry> symmetries() {
    if (symmetries == null && !options.generators().isEmpty()) {
      symmetries = List.of(new GroupSymmetry(options.generators()));
    } else if (symmetries == null) {
      int n = problem.n();
      List<Integer> orders = new ArrayList<>(Symmetries.rotations(n));
      if (!given.isEmpty()) {
        orders.removeIf(p -> p == 1 || !given.areKeptBy(new Rotation(p), n));
        orders.add(1);
      }
      symmetries = new ArrayList<>();
      for (int p : options.rotate().map(List::of).orElse(orders)) {
        symmetries.add(
            new RotationSymmetry(n, options.wanted(), p, options.pairs(), options.reflected()));
      }
    }
    return symmetries;
  }

  @Override
  public OptionalLong seedToResume() {
    checkpoint =
        options
            .checkpoint()
            .map(
                saving -> new Checkpoint(saving.file(), problem, options.wanted(), saving.search()))
            .orElse(null);
    return checkpoint == null ? OptionalLong.empty() : checkpoint.seed();
  }

  @Override
  public Verdict run(Run run) {
    return Workers.with(run.context().threads(), () -> search(run));
  }

  private Verdict search(Run run) {
    if (symmetries().get(0) instanceof GroupSymmetry group) {
      Optional<String> obstacle = Symmetries.obstacle(problem, group);
      if (obstacle.isPresent()) {
        return new Verdict.Restricted(obstacle.get());
      }
    }
    boolean open =
        options.generators().isEmpty()
            && options.rotate().isEmpty()
            && options.pairs() == 0
            && given.isEmpty();
    Symmetries tried = new Symmetries(problem, symmetries(), open);
    return new Verdict.Found(new LayerSearch(problem, tried, given, solver, run).run(checkpoint));
  }
}
