package org.oscd.engine;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.cnf.ClauseList;
import org.oscd.cnf.Cnf;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.Model;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.WrongModelException;
import org.oscd.machine.Context;

/**
 * A formula on one incremental SAT solver. The solver is not trusted: each of its models is checked
 * against the clauses and the assumptions. Callers speak of the formula's own variables, whatever
 * the solver calls them.
 *
 * <p>Normally a session <em>follows</em> its formula, which means that the solver gets all new
 * clauses before each solve. A session that is opened {@linkplain #inParts in parts} leaves it to
 * the caller which clauses the solver has, until it is told to follow.
 */
public final class SatSession implements AutoCloseable {
  /** The budget that never runs out. */
  public static final int UNLIMITED = -1;

  /** So many literals go to the solver in one call. Between calls, cancellation is noticed. */
  private static final int BATCH = 1 << 16;

  private static final int NOT_FOLLOWING = -1;

  private final Cnf cnf;
  private final Run run;
  private final Solver solver;
  private final Context.Registration watch;
  private final @Nullable SplittableRandom clauseOrder;
  private final SolverNames names = new SolverNames();
  private final IntArrayList batch = new IntArrayList();

  /** The clauses that were given to {@link #handOver}. */
  private final ClauseList handedOver;

  /** The start of the first clause that the solver will get at the next solve. */
  private int followsFrom = NOT_FOLLOWING;

  private int clausesInBatch;
  private int countedVariables;
  private boolean notesNames;
  private IntPredicate model = literal -> false;

  /**
   * Opens a session that follows its formula.
   *
   * @param random if given, it shuffles the variables and the clauses, which varies the search of
   *     any solver. Otherwise the solver sees the formula exactly as it is
   */
  public SatSession(Cnf cnf, Run run, @Nullable SplittableRandom random) {
    this(cnf, run, random, random);
    int[] variables = IntStream.rangeClosed(1, cnf.variables()).toArray();
    if (random != null) {
      Shuffle.all(variables, random, run.context());
    }
    Arrays.stream(variables).forEach(names::of);
    followFrom(0);
  }

  private SatSession(
      Cnf cnf, Run run, @Nullable SplittableRandom seeds, @Nullable SplittableRandom clauseOrder) {
    this.cnf = cnf;
    this.run = run;
    this.clauseOrder = clauseOrder;
    handedOver = new ClauseList(cnf);
    solver = run.library().get().newSolver();
    watch = run.context().onCancel(solver::interrupt);
    run.tally().opened(solver);
    run.library().get().presets().forEach(run.tally()::noteSetting);
    if (seeds != null && solver.supports(Feature.SEED) && run.tuning()) {
      solver.setSeed(seeds.nextInt(1 << 30));
      run.tally().noteSetting("seed");
    }
  }

  /**
   * Opens a session whose solver gets only the clauses that are handed over. Its variables are
   * numbered as they first occur, so that it spends no decisions on those of later parts.
   */
  public static SatSession inParts(Cnf cnf, Run run, SplittableRandom seeds) {
    return new SatSession(cnf, run, seeds, null);
  }

  /** Gives the solver some clauses. */
  public void handOver(ClauseList clauses) {
    handedOver.addAll(clauses);
    for (int block = 0; block < clauses.blocks(); block++) {
      send(clauses.from(block), clauses.to(block));
    }
    flush();
  }

  /**
   * Follows the formula from a clause on. All clauses before that one must have been handed over,
   * as models are checked against the whole formula from now on.
   */
  public void followFrom(int start) {
    followsFrom = start;
  }

  /**
   * Has the solver's trace, if there is one, say which literal each of its variables stands for.
   */
  public void noteNamesInTrace() {
    notesNames = true;
  }

  /** Tells the solver to try false first for each variable, if it needs and takes an option. */
  public void startFromFalse() {
    if (firstValue() == FirstValue.TRUE_UNLESS_TOLD) {
      solver.setOption(FirstValue.OPTION, 0);
      run.tally().noteSetting(FirstValue.OPTION + "=0");
    }
  }

  /**
   * Negates every variable for a solver that tries true first whatever it is told. This is for a
   * session in parts that has no clause yet.
   */
  public void negateIfTrueComesFirst() {
    if (firstValue() == FirstValue.TRUE) {
      names.negate();
      run.tally().noteSetting("negated variables");
    }
  }

  private FirstValue firstValue() {
    return run.tuning()
        ? FirstValue.of(run.library().get(), run.context())
        : FirstValue.LEAVE_ALONE;
  }

  /** Writes a proof, which is about the formula as given only if nothing is shuffled. */
  public void traceProof(Path file) {
    solver.traceProof(file);
  }

  /** Solves within about so many conflicts, or {@link #UNLIMITED}. */
  public Result solve(int budget, int... assumptions) {
    if (followsFrom != NOT_FOLLOWING) {
      sendNewClauses();
    }
    for (int literal : assumptions) {
      solver.assume(names.of(literal));
    }
    flush();
    limit(budget, assumptions.length);
    Result result;
    run.tally().solveStarts();
    try {
      result = solver.solve();
    } finally {
      run.tally().solveEnds();
    }
    run.context().check();
    if (result == Result.SATISFIABLE) {
      model = readModel();
      checkModel(assumptions);
    }
    return result;
  }

  /** Says which literals the last model makes true. A variable that the solver lacks is false. */
  public IntPredicate model() {
    return model;
  }

  /** Says whether the last solve needed an assumption to show that there is no model. */
  public boolean failed(int assumption) {
    return solver.failed(names.of(assumption));
  }

  @Override
  public void close() {
    watch.close();
    run.tally().closed(solver);
    solver.close();
  }

  private void sendNewClauses() {
    if (clauseOrder == null) {
      send(followsFrom, cnf.length());
    } else {
      int[] starts = cnf.startsFrom(followsFrom);
      Shuffle.all(starts, clauseOrder, run.context());
      for (int start : starts) {
        send(start, cnf.next(start));
      }
    }
    followsFrom = cnf.length();
  }

  /** Puts the clauses from one start up to another into the batch. */
  private void send(int from, int to) {
    for (int i = from; i < to; i++) {
      int literal = cnf.at(i);
      batch.add(names.of(literal));
      if (literal == 0) {
        clausesInBatch++;
        if (batch.size() >= BATCH) {
          flush();
        }
      }
    }
  }

  private void flush() {
    run.context().check();
    if (notesNames) {
      names.describeNew().ifPresent(solver::comment);
    }
    run.tally().countFormula(names.count() - countedVariables, clausesInBatch);
    countedVariables = names.count();
    if (clausesInBatch > 0) {
      solver.addClauses(batch.buffer, 0, batch.size());
    }
    batch.elementsCount = 0;
    clausesInBatch = 0;
  }

  /**
   * Sets the budget of the next solve. It counts work and not time, so that a seed always gives the
   * same result. Plain IPASIR has no budgets. There we count the clauses that the solver learns or,
   * if it cannot tell us of those, how often it asks whether it should stop. The second is a last
   * resort, as CaDiCaL 3 asks about once for each clause before it even begins to search.
   */
  private void limit(int budget, int assumptions) {
    if (solver.supports(Feature.CONFLICT_BUDGET)) {
      if (budget != UNLIMITED) {
        solver.setConflictBudget(budget);
      }
      return;
    }
    AtomicLong work = new AtomicLong();
    if (solver.supports(Feature.LEARN)) {
      solver.setLearn(
          Solver.MAX_VARIABLE, budget == UNLIMITED ? null : clause -> work.incrementAndGet());
      solver.setTerminate(budget == UNLIMITED ? null : () -> work.get() > budget);
      return;
    }
    // A rough guess. Solvers also ask while they make decisions, so those are allowed for.
    long allowedPolls = budget / 4 + 4L * assumptions + (assumptions == 0 ? 0 : names.count());
    solver.setTerminate(budget == UNLIMITED ? null : () -> work.incrementAndGet() > allowedPolls);
  }

  private IntPredicate readModel() {
    Model found = solver.model();
    int variables = cnf.variables();
    boolean[] isTrue = new boolean[2 * variables + 1];
    for (int v = 1; v <= variables; v++) {
      isTrue[variables + v] = names.has(v) && found.isTrue(names.of(v));
      isTrue[variables - v] = !isTrue[variables + v];
    }
    return literal -> Math.abs(literal) == Cnf.TRUE ? literal > 0 : isTrue[variables + literal];
  }

  private void checkModel(int[] assumptions) {
    int broken =
        followsFrom == NOT_FOLLOWING
            ? handedOver.firstBrokenClause(model)
            : cnf.firstBrokenClause(model);
    if (broken != 0) {
      throw new WrongModelException(
          solver.signature(), "clause " + broken + " of " + cnf.clauses());
    }
    if (!Arrays.stream(assumptions).allMatch(model)) {
      throw new WrongModelException(solver.signature(), "an assumption");
    }
  }
}
