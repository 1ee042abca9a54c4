package org.oscd.engine.paper;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.engine.Event;
import org.oscd.engine.Event.State;
import org.oscd.engine.RefinementLoop;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.Verdict;
import org.oscd.ipasir.Result;
import org.oscd.symmetry.Primes;

/**
 * Leads one live solver through the paper's formula from the middle outwards, by assumptions alone.
 * In the end the solver has every clause, and a model of them all. An attempt that runs out of
 * budget is followed by another, on a new solver.
 */
final class StagedSolve {
  /** The budget of one solve, at the least effort. */
  private static final int CONFLICTS = 5000;

  /** How many numberings a part may use up. A new one frees a solver that has dug itself in. */
  private static final int NUMBERINGS = 8;

  /** How often a stage is steered, and the whole formula refined, at the least effort. */
  private static final int ROUNDS = 200;

  private final PaperEncoding encoding;
  private final PaperFormula formula;
  private final Problem problem;
  private final Run run;
  private final Stages stages;
  private final SplittableRandom random;
  private final int ownLength;

  /** What an unknown solver is taken to try first. The guess changes when a stage is too hard. */
  private boolean guessesTrue;

  StagedSolve(PaperEncoding encoding, Problem problem, Run run) {
    this.encoding = encoding;
    this.problem = problem;
    this.run = run;
    formula = encoding.formula;
    stages = new Stages(formula);
    random = new SplittableRandom(run.seed());
    ownLength = formula.cnf.length();
  }

  Verdict solve() {
    run.report(
        new Event.OfFormula(
            "formula", State.BUILT, formula.cnf.variables(), formula.cnf.clauses(), 0));
    for (int attempt = 1; ; attempt++) {
      try (SatSession session = SatSession.inParts(formula.cnf, run, random)) {
        Optional<Verdict> verdict = attempt(session, Integer.lowestOneBit(attempt));
        if (verdict.isPresent()) {
          return verdict.get();
        }
      }
    }
  }

  /** Returns nothing if another attempt is needed. The effort multiplies all budgets. */
  Optional<Verdict> attempt(SatSession session, int effort) {
    // Nearly all variables are false, and a solver that tries true first gets lost.
    session.startFromFalse();
    if (session.firstValue().orElse(guessesTrue)) {
      session.negateVariables();
    }
    return new Attempt(session, Math.min(effort, Integer.MAX_VALUE / CONFLICTS)).solve();
  }

  /** One pass through the stages, on one solver. */
  private final class Attempt {
    private final SatSession session;
    private final int effort;
    private final Feed feed;
    private final Guide guide = new Guide(formula, stages, random);
    private final Steering steering = new Steering(formula, problem, stages, guide, random);

    /** Whether the step has had to give up something that was kept or banned. */
    private boolean relaxed;

    Attempt(SatSession session, int effort) {
      this.session = session;
      this.effort = effort;
      feed = new Feed(formula.cnf, session);
    }

    Optional<Verdict> solve() {
      for (int stage = Stages.DEFICIENT; stage < stages.count(); stage++) {
        run.tally().begin(name(stage));
        Result result = solveStage(stage);
        if (result != Result.SATISFIABLE) {
          guessesTrue ^= !relaxed;
          return failure(result);
        }
        guide.keep(chains(stage), stage);
        if (stage != Stages.DEFICIENT || !Primes.isPrime(problem.n())) {
          report(State.SOLVED);
        }
      }
      return solveWhole();
    }

    private String name(int stage) {
      int low = stages.low(stage);
      if (stage == Stages.DEFICIENT) {
        return "deficient";
      }
      return 2 * low == problem.n() ? "level " + low : "levels " + low + "," + (problem.n() - low);
    }

    private Result solveStage(int stage) {
      relaxed = false;
      Result result = Result.SATISFIABLE;
      int[] members = stages.members();
      for (int index = 0; index < members.length && result == Result.SATISFIABLE; index++) {
        feed.open(stages.part(stage, index));
        int tries = 0;
        do {
          guide.number(members[index], stage);
          result = settle();
        } while (result == Result.UNKNOWN && !relaxed && ++tries < NUMBERINGS);
      }
      for (long round = 0;
          result == Result.SATISFIABLE
              && round < (long) effort * ROUNDS
              && steering.steer(chains(stage), stage);
          round++) {
        run.tally().countRounds(1);
        relaxed = true;
        result = settle();
      }
      return result;
    }

    /** Solves all clauses, and goes on as the paper does if a model breaks a lazy condition. */
    private Optional<Verdict> solveWhole() {
      run.tally().begin("formula");
      feed.finish();
      int admitted = ownLength;
      for (long round = 0; round < (long) effort * ROUNDS; round++) {
        session.admit(formula.cnf.startsFrom(admitted));
        admitted = formula.cnf.length();
        Result result = settle();
        if (result != Result.SATISFIABLE) {
          return failure(result);
        }
        Encoding.Reading reading = encoding.read(session.model());
        if (reading instanceof Encoding.Solution solution) {
          report(State.SOLVED);
          return Optional.of(new Verdict.Found(solution.family()));
        }
        ((Encoding.Violation) reading).clauses().forEach(formula.cnf::add);
        run.tally().countRounds(1);
      }
      return failure(Result.UNKNOWN);
    }

    /** Solves, giving up failed assumptions. Unsatisfiable means that the formula is. */
    private Result settle() {
      while (true) {
        int[] assumptions = guide.assumptions();
        feed.prepare(assumptions);
        Result result = session.solve(effort * CONFLICTS, assumptions);
        if (result != Result.UNSATISFIABLE || !guide.relax(session::failed)) {
          return result;
        }
        relaxed = true;
      }
    }

    private ModelChains chains(int stage) {
      return new ModelChains(formula, session.model(), stages.low(stage));
    }

    private Optional<Verdict> failure(Result result) {
      if (result == Result.UNSATISFIABLE) {
        return Optional.of(RefinementLoop.unsatisfiable(encoding));
      }
      report(relaxed ? State.DEAD_END : State.OUT_OF_BUDGET);
      return Optional.empty();
    }

    private void report(State state) {
      run.report(run.tally().formula(state).orElseThrow());
    }
  }
}
