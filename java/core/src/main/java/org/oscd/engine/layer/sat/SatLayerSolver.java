package org.oscd.engine.layer.sat;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.cnf.Cnf;
import org.oscd.engine.Event;
import org.oscd.engine.Event.State;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.Searcher.Threading;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.LayerSolver;
import org.oscd.engine.layer.TimeEstimate;
import org.oscd.ipasir.Result;

/** Solves a layer on a SAT solver, refining the formula until no new ends collide. */
public final class SatLayerSolver implements LayerSolver {
  /** The largest n. Well before it, solvers stall where the matching engine does not. */
  public static final int MAX_DIMENSION = 18;

  /** A rough figure for a variable with its clauses, in Java and in the solver together. */
  public static final int BYTES_PER_ARC = 800;

  private static final int CONFLICTS_PER_EFFORT = 20_000;

  @Override
  public int maxDimension() {
    return MAX_DIMENSION;
  }

  @Override
  public int bytesPerArc() {
    return BYTES_PER_ARC;
  }

  @Override
  public Threading threading(int n) {
    return Threading.RACE;
  }

  @Override
  public Optional<byte[][]> solve(
      Layer layer, int effort, SplittableRandom random, Run run, TimeEstimate estimate) {
    run.tally().begin(layer.levels().toString());
    LayerFormula formula = new LayerFormula(layer, run.context());
    Cnf cnf = formula.cnf;
    int budget =
        (int) Math.min(Integer.MAX_VALUE, (long) effort * (CONFLICTS_PER_EFFORT + cnf.variables()));
    try (SatSession session = new SatSession(cnf, run, random)) {
      session.startFromFalse();
      for (int round = 0; ; round++) {
        Result result = session.solve(budget);
        byte[][] choice = result == Result.SATISFIABLE ? formula.choice(session.model()) : null;
        if (choice == null || !formula.forbidCollidingEnds(choice)) {
          State state =
              choice != null
                  ? State.SOLVED
                  : result == Result.UNKNOWN ? State.OUT_OF_BUDGET : State.DEAD_END;
          run.report(
              new Event.OfFormula(
                  layer.levels().toString(), state, cnf.variables(), cnf.clauses(), round));
          return Optional.ofNullable(choice);
        }
        run.tally().countRounds(1);
      }
    }
  }
}
