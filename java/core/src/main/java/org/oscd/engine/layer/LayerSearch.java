package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.engine.Event;
import org.oscd.engine.Run;

/**
 * Solves layer after layer. A solved layer may leave the next one unsolvable, so a failure leads
 * back, mostly a little and now and then far. It never gives up, as failures prove nothing.
 */
final class LayerSearch {
  private final Problem problem;
  private final Symmetries symmetries;
  private final GivenMembers given;
  private final LayerSolver solver;
  private final Run run;
  private final Levels levels;
  private final Pace pace;

  LayerSearch(
      Problem problem, Symmetries symmetries, GivenMembers given, LayerSolver solver, Run run) {
    this.problem = problem;
    this.symmetries = symmetries;
    this.given = given;
    this.solver = solver;
    this.run = run;
    levels = new Levels(problem.n());
    pace = new Pace(problem, System::nanoTime);
  }

  Family run(@Nullable Checkpoint checkpoint) {
    Position at = checkpoint == null ? null : checkpoint.take(run.seed());
    if (at == null) {
      at = new Position(run.seed(), 0, 0, 0, 0, true, start(0));
    } else {
      run.report(new Event.Resumed(at.stage().depth(), Step.count(problem)));
    }
    if (!at.repeatable()) {
      run.tally().cannotRepeat("its checkpoint comes from shared threads or another version");
    } else if (run.context().threads() > 1) {
      run.tally().cannotRepeat("threads shared the work");
      at = at.unrepeatable();
    }
    while (at.stage().depth() < Step.count(problem)) {
      int depth = at.stage().depth();
      at = attempt(at);
      if (checkpoint != null && at.stage().depth() > depth) {
        checkpoint.save(at);
      }
    }
    levels.clear();
    List<Decomposition> members = new ArrayList<>(given.members());
    members.addAll(at.stage().members());
    return new Family(problem.n(), members);
  }

  private Position attempt(Position at) {
    run.context().check();
    Stage stage = at.stage();
    pace.begin(stage.depth());
    Step step = Step.of(problem, stage.depth());
    if (!stage.symmetry().reaches(step.outerLevel())) {
      stage = stage.unrolled();
    }
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(at.seed()).nextLong() + at.attempts());
    Layer layer = new Layer(problem, stage, given, levels, random);
    boolean underGroup = stage.symmetry() instanceof GroupSymmetry;
    if (underGroup && Stranded.in(layer, step, levels, stage.symmetry().group()).isPresent()) {
      return at.then(stage.unrolled(), false);
    }
    Optional<byte[][]> choice = solver.solve(layer, 1 + at.failures() / 8, random, run, pace);
    if (choice.isPresent()) {
      return at.then(layer.advance(choice.get()), false);
    }
    return underGroup && !layer.isInner() ? at.then(stage.unrolled(), false) : retreat(at);
  }

  /** Goes back by the ruler sequence 0, 1, 0, 2, 0, 1, 0, 3, ... of layers. */
  private Position retreat(Position at) {
    int depth = at.stage().depth() - Integer.numberOfTrailingZeros(at.failures() + 1);
    return at.then(
        depth > 0 ? at.stage().back(depth).orElse(at.stage()) : start(at.restarts() + 1), true);
  }

  private Stage start(int restarts) {
    Symmetry symmetry = symmetries.get(restarts);
    if (restarts > 0) {
      run.report(
          new Event.Restart(
              symmetry instanceof GroupSymmetry group ? group.generators() : List.of(),
              symmetry.group().order()));
    }
    levels.clear();
    return Stage.start(problem.n(), symmetry, levels);
  }
}
