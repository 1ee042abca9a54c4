package org.oscd.engine;

import java.util.SplittableRandom;
import org.oscd.cnf.Cnf;
import org.oscd.engine.Event.State;
import org.oscd.ipasir.Result;

/** Solves an encoding on one live solver, adding clauses until a model is a family. */
public final class RefinementLoop {
  private RefinementLoop() {}

  /** Seed 0 leaves the formula in its own order. Other seeds shuffle it. */
  public static Verdict solve(Encoding encoding, Run run) {
    Cnf cnf = encoding.cnf();
    run.report(new Event.OfFormula("formula", State.BUILT, cnf.variables(), cnf.clauses(), 0));
    SplittableRandom random = run.seed() == 0 ? null : new SplittableRandom(run.seed());
    try (SatSession session = new SatSession(cnf, run, random)) {
      if (encoding.prefersFalse()) {
        session.startFromFalse();
      }

      for (long round = 0; ; round++) {
        Result result = session.solve(SatSession.UNLIMITED);
        if (result != Result.SATISFIABLE) {
          return result == Result.UNKNOWN
              ? Verdict.Stopped.SOLVER_GAVE_UP
              : unsatisfiable(encoding);
        }
        Encoding.Reading reading = encoding.read(session.model());
        if (reading instanceof Encoding.Solution solution) {
          run.report(
              new Event.OfFormula("formula", State.SOLVED, cnf.variables(), cnf.clauses(), round));
          return new Verdict.Found(solution.family());
        }
        ((Encoding.Violation) reading).clauses().forEach(cnf::add);
        run.tally().countRounds(1);
        if (Long.bitCount(round + 1) == 1 || (round + 1) % 4096 == 0) {
          run.report(
              new Event.OfFormula(
                  "formula", State.REFINING, cnf.variables(), cnf.clauses(), round + 1));
        }
      }
    }
  }

  /** Says what follows when an encoding has no model. */
  public static Verdict unsatisfiable(Encoding encoding) {
    return encoding.isComplete()
        ? new Verdict.Impossible("the formula for the whole cube is unsatisfiable")
        : new Verdict.Restricted(
            "the formula is unsatisfiable, but it covers only families with its symmetry; try"
                + " the matching engine");
  }
}
