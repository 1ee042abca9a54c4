package org.oscd.engine.paper;

import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.engine.Event.State;
import org.oscd.engine.RefinementLoop;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.Verdict;
import org.oscd.ipasir.Result;
import org.oscd.symmetry.Primes;

/**
 * Solves the paper's formula from the middle levels outwards, on one incremental solver.
 *
 * <p>Given all clauses at once, a solver needs hours, because it has to find the chains and also to
 * number them, and nearly every numbering is as good as any other. So we give it the clauses a few
 * levels at a time, and settle the numbers for it by assumptions. No clause is changed or left out,
 * and assumptions can be taken back, so the last solve is of the paper's own formula.
 *
 * <p>For n = 7, stage 0 has the levels 3 and 4, stage 1 adds the levels 2 and 5, and stage 3 ends
 * with the levels 0 and 7. Before them comes a stage for the chains with deficient ends, which is
 * empty if n is prime. {@link FormulaParts} says which clauses belong where. A stage goes like
 * this:
 *
 * <ol>
 *   <li>Each member in turn adds its clauses of this stage, and the solver is called. The call
 *       assumes a random <em>numbering</em>, which says for each necklace on the stage's lowest
 *       level which of the member's chains holds it. Clauses that the assumptions satisfy anyway
 *       are held back for now by {@link WaitingClauses}.
 *   <li>If the chains so far could not be unrolled together, or would make a family that is not
 *       good, {@link BanChooser} adds a <em>ban</em>, an assumption that keeps a member off an edge
 *       or a necklace at fault. The solver is called again, until nothing more is banned or the
 *       rounds for that are used up.
 *   <li>The edges that the members have chosen are <em>kept</em> for the later stages, again by
 *       assumptions. The numberings and the bans are dropped, so a chain that has not ended may get
 *       another number in the next stage.
 * </ol>
 *
 * <p>{@link StageAssumptions} holds the three sorts of assumption. When a solve fails under them,
 * it gives some up and the solve is repeated. After the last stage the solver gets all clauses that
 * still wait, and from there we go on as the paper does, with a {@link RefinementLoop}.
 *
 * <p>Each solve has a budget of conflicts. If it runs out before anything has been given up or
 * banned in the stage, the member gets a new numbering, a few times over. Otherwise this
 * <em>attempt</em> has failed, and the next starts from the beginning on a new solver.
 */
final class StagedSchedule {
  /**
   * The conflicts that one solve may take, at effort 1. More would save some attempts, and make
   * each bad numbering cost more. It is a guess; a whole search for (11,6) often takes only 2,000.
   */
  private static final int CONFLICTS = 5000;

  /**
   * How many numberings a member may try in one stage. A solver that is stuck on one often finds
   * the next easy. The figure is a guess.
   */
  private static final int NUMBERINGS = 8;

  /**
   * How many rounds of bans a stage may have at effort 1, and how many rounds of refinement the
   * whole formula. A stage that still has a fault by then is kept, and left to refinement; the
   * attempt ends if that runs out too. The figure is a guess.
   */
  private static final int ROUNDS = 200;

  private final PaperFormula formula;
  private final Run run;
  private final RefinementLoop loop;
  private final FormulaParts parts;
  private final SplittableRandom random;

  /** Where the formula ended before any refinement added to it. */
  private final int originalLength;

  StagedSchedule(PaperEncoding encoding, Run run) {
    this.run = run;
    formula = encoding.formula;
    loop = new RefinementLoop(encoding, encoding::read, run);
    loop.announce();
    parts = new FormulaParts(formula);
    random = new SplittableRandom(run.seed());
    originalLength = formula.cnf.length();
  }

  /**
   * Makes attempts until one has a verdict. Their efforts, which multiply the budgets, are 1, 2, 1,
   * 4, 1, 2, 1, 8, ..., much as in Luby's sequence for restarts.
   */
  Verdict solve() {
    for (int attempt = 1; ; attempt++) {
      try (SatSession session = SatSession.inParts(formula.cnf, run, random)) {
        session.noteNamesInTrace();
        // Nearly all variables are false in a model, and a solver that tries true first gets lost.
        session.startFromFalse();
        session.negateIfTrueComesFirst();
        int effort = Math.min(Integer.lowestOneBit(attempt), Integer.MAX_VALUE / CONFLICTS);
        Optional<Verdict> verdict = new Attempt(session, effort).solve();
        if (verdict.isPresent()) {
          return verdict.get();
        }
      }
    }
  }

  /** One pass through the stages, on one solver. */
  private final class Attempt {
    private final SatSession session;
    private final int effort;
    private final WaitingClauses waiting;
    private final StageAssumptions assumptions = new StageAssumptions(formula, parts, random);
    private final BanChooser bans = new BanChooser(formula, parts, assumptions, random);

    /**
     * Whether this stage has given up an assumption or made a ban. A solve that then runs out of
     * budget is blamed on the earlier choices, and not on the numbering.
     */
    private boolean obstructed;

    Attempt(SatSession session, int effort) {
      this.session = session;
      this.effort = effort;
      waiting = new WaitingClauses(formula.cnf, session);
    }

    /** Returns nothing if another attempt is needed. */
    Optional<Verdict> solve() {
      for (int stage = FormulaParts.DEFICIENT; stage < parts.stages(); stage++) {
        run.tally().begin(name(stage));
        Result result = solveStage(stage);
        if (result != Result.SATISFIABLE) {
          return conclude(loop.withoutModel(result));
        }
        assumptions.keep(chains(stage), stage);
        if (stage != FormulaParts.DEFICIENT || !Primes.isPrime(formula.poset.n())) {
          loop.report(State.SOLVED);
        }
      }
      run.tally().begin("formula");
      waiting.handOverAll();
      // This also hands over the clauses that the refinement of earlier attempts has added.
      session.followFrom(originalLength);
      return conclude(loop.refine(session, this::solveOrGiveWay, (long) effort * ROUNDS));
    }

    private String name(int stage) {
      int n = formula.poset.n();
      int low = parts.lowestLevel(stage);
      if (stage == FormulaParts.DEFICIENT) {
        return "deficient";
      }
      return 2 * low == n ? "level " + low : "levels " + low + "," + (n - low);
    }

    private Result solveStage(int stage) {
      obstructed = false;
      Result result = Result.SATISFIABLE;
      int[] members = parts.members();
      for (int index = 0; index < members.length && result == Result.SATISFIABLE; index++) {
        waiting.open(parts.part(stage, index));
        int tries = 0;
        do {
          assumptions.number(members[index], stage);
          result = solveOrGiveWay();
        } while (result == Result.UNKNOWN && !obstructed && ++tries < NUMBERINGS);
      }
      for (long round = 0;
          result == Result.SATISFIABLE
              && round < (long) effort * ROUNDS
              && bans.banFaults(chains(stage), stage);
          round++) {
        run.tally().countRounds(1);
        obstructed = true;
        result = solveOrGiveWay();
      }
      return result;
    }

    /**
     * Solves under the assumptions, and gives up those that fail until there is a model. So the
     * answer "unsatisfiable" means that the whole formula is.
     */
    private Result solveOrGiveWay() {
      while (true) {
        int[] literals = assumptions.literals();
        waiting.handOverBreakable(literals);
        Result result = session.solve(effort * CONFLICTS, literals);
        assert result != Result.SATISFIABLE || waiting.areSatisfied();
        if (result != Result.UNSATISFIABLE || !assumptions.giveUp(session::failed)) {
          return result;
        }
        obstructed = true;
      }
    }

    private ModelChains chains(int stage) {
      return new ModelChains(formula, session.model(), parts.lowestLevel(stage));
    }

    private Optional<Verdict> conclude(Verdict verdict) {
      if (!verdict.equals(Verdict.Stopped.SOLVER_GAVE_UP)) {
        return Optional.of(verdict);
      }
      loop.report(obstructed ? State.DEAD_END : State.OUT_OF_BUDGET);
      return Optional.empty();
    }
  }
}
