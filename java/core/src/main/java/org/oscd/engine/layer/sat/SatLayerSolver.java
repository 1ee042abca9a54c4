package org.oscd.engine.layer.sat;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.cnf.Cnf;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.LayerSolver;
import org.oscd.engine.layer.Pace;
import org.oscd.ipasir.Result;

/** Solves a layer on a SAT solver, refining the formula until no new ends collide. */
public final class SatLayerSolver implements LayerSolver {
  /** The largest n. Well before it, solvers stall where the matching engine does not. */
  public static final int MAX_DIMENSION = 18;

  /** A rough figure for a variable with its clauses, in Java and in the solver together. */
  public static final int BYTES_PER_ARC = 800;

  private static final int CONFLICTS_PER_EFFORT = 20_000;

  @Override
  public Optional<byte[][]> solve(
      Layer layer, int effort, SplittableRandom random, Run run, Pace pace) {
    run.begin(layer.name());
    LayerFormula formula = new LayerFormula(layer, run.cancellation());
    Cnf cnf = formula.cnf;
    int budget =
        (int) Math.min(Integer.MAX_VALUE, (long) effort * (CONFLICTS_PER_EFFORT + cnf.variables()));
    try (SatSession session = new SatSession(cnf, run, random)) {
      session.startFromFalse();
      for (int round = 0; ; round++) {
        Result result = session.solve(budget);
        byte[][] choice = result == Result.SATISFIABLE ? formula.choice(session.model()) : null;
        if (choice == null || !formula.forbidCollidingEnds(choice)) {
          run.reporter()
              .report(
                  layer.name(),
                  cnf.variables(),
                  cnf.clauses(),
                  round,
                  choice != null
                      ? "solved"
                      : result == Result.UNKNOWN ? "out of budget" : "dead end");
          return Optional.ofNullable(choice);
        }
        run.countRounds(1);
      }
    }
  }
}
