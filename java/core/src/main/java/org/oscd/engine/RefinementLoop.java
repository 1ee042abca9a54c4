package org.oscd.engine;

import java.util.SplittableRandom;
import org.oscd.cnf.Cnf;
import org.oscd.ipasir.Result;

/** Solves an encoding on one live solver, adding clauses until a model is a family. */
public final class RefinementLoop {
  private RefinementLoop() {}

  /** Seed 0 leaves the formula in its own order. Other seeds shuffle it. */
  public static Verdict solve(Encoding encoding, Run run) {
    Cnf cnf = encoding.cnf();
    run.reporter().report("formula", cnf.variables(), cnf.clauses(), 0, "built");
    SplittableRandom random = run.seed() == 0 ? null : new SplittableRandom(run.seed());
    try (SatSession session = new SatSession(cnf, run, random)) {
      if (encoding.prefersFalse()) {
        session.startFromFalse();
      }

      for (long round = 0; ; round++) {
        Result result = session.solve(SatSession.UNLIMITED);
        if (result != Result.SATISFIABLE) {
          return result == Result.UNKNOWN
              ? new Verdict.Undecided("the solver gave up")
              : unsatisfiable(encoding);
        }
        Encoding.Reading reading = encoding.read(session.model());
        if (reading instanceof Encoding.Solution solution) {
          run.reporter().report("formula", cnf.variables(), cnf.clauses(), round, "solved");
          return new Verdict.Found(solution.family());
        }
        ((Encoding.Violation) reading).clauses().forEach(cnf::add);
        run.countRounds(1);
        if (Long.bitCount(round + 1) == 1 || (round + 1) % 4096 == 0) {
          run.reporter().report("formula", cnf.variables(), cnf.clauses(), round + 1, "refining");
        }
      }
    }
  }

  /** Says what follows when an encoding has no model. */
  public static Verdict unsatisfiable(Encoding encoding) {
    return encoding.isComplete()
        ? new Verdict.Impossible("the formula for the whole cube is unsatisfiable")
        : new Verdict.Undecided(
            "the formula is unsatisfiable, but it covers only families with its symmetry; try"
                + " the matching engine");
  }
}
