package org.oscd.engine;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.oscd.cnf.Cnf;
import org.oscd.engine.Encoding.Reading;
import org.oscd.engine.Event.State;
import org.oscd.ipasir.Result;

/**
 * Solves an encoding in rounds on one solver. Each round finds a model and shows it to a judge. If
 * the judge turns it down, clauses that rule it out are added, and the next round begins.
 *
 * @param judge reads a model. Where one family is wanted, this is just {@link Encoding#read}
 */
public record RefinementLoop(Encoding encoding, Function<IntPredicate, Reading> judge, Run run) {
  /** After the rounds 1, 2, 4, ..., progress is reported once in so many rounds. */
  private static final int ROUNDS_PER_REPORT = 4096;

  /** Reports that the formula has been built. */
  public void announce() {
    Cnf cnf = encoding.cnf();
    run.report(new Event.OfFormula("formula", State.BUILT, cnf.variables(), cnf.clauses(), 0));
  }

  /** Gives a new solver all clauses, in their own order for seed 0 and otherwise shuffled. */
  public SatSession open(long seed) {
    announce();
    SatSession session =
        new SatSession(encoding.cnf(), run, seed == 0 ? null : new SplittableRandom(seed));
    if (seed != 0) {
      session.noteNamesInTrace();
    }
    if (encoding.prefersFalse()) {
      session.startFromFalse();
    }
    return session;
  }

  /** Goes on until the judge accepts a model, or none is left under the assumptions. */
  public Verdict refine(SatSession session, int... assumptions) {
    return refine(session, () -> session.solve(SatSession.UNLIMITED, assumptions), Long.MAX_VALUE);
  }

  /**
   * Does the same with the caller's own way to solve. If that has no answer, or the rounds are used
   * up, the verdict is that the solver gave up.
   */
  public Verdict refine(SatSession session, Supplier<Result> solve, long rounds) {
    for (long round = 1; round <= rounds; round++) {
      Result result = solve.get();
      if (result != Result.SATISFIABLE) {
        return withoutModel(result);
      }
      Reading reading = judge.apply(session.model());
      if (reading instanceof Encoding.Solution solution) {
        report(State.SOLVED);
        return new Verdict.Found(solution.family());
      }
      ((Encoding.Violation) reading).clauses().forEach(encoding.cnf()::add);
      run.tally().countRounds(1);
      if (Long.bitCount(round) == 1 || round % ROUNDS_PER_REPORT == 0) {
        report(State.REFINING);
      }
    }
    return Verdict.Stopped.SOLVER_GAVE_UP;
  }

  /** Says what follows when a solve of the whole formula has found no model. */
  public Verdict withoutModel(Result result) {
    if (result == Result.UNKNOWN) {
      return Verdict.Stopped.SOLVER_GAVE_UP;
    }
    return encoding.isComplete()
        ? new Verdict.Impossible("the formula for the whole cube is unsatisfiable")
        : new Verdict.Restricted(
            "the formula is unsatisfiable, but it covers only families with its symmetry; try"
                + " the matching engine");
  }

  /** Reports the state of the step that the open solver is at. */
  public void report(State state) {
    run.report(run.tally().formula(state).orElseThrow());
  }
}
