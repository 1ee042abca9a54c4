package org.oscd.search.run;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.cnf.Cnf;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.Model;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverException;

/**
 * A formula on one live solver. Clauses added to the formula reach the solver at the next solve,
 * and every model is checked against all of them.
 */
public final class SatSession implements AutoCloseable {
  /** The budget that never runs out. */
  public static final int UNLIMITED = -1;

  private static final int BATCH = 1 << 16;

  private final Cnf cnf;
  private final Run run;
  private final Solver solver;
  private final @Nullable SplittableRandom random;
  private final int[] renamed;
  private int loadedLength;
  private int loadedVariables;

  /**
   * Opens a session.
   *
   * @param random if given, shuffles variables and clauses, which varies the search of any solver
   */
  public SatSession(Cnf cnf, Run run, @Nullable SplittableRandom random) {
    this.cnf = cnf;
    this.run = run;
    this.random = random;
    renamed = IntStream.rangeClosed(0, cnf.variables()).toArray();
    solver = run.library().newSolver();
    run.cancellation().watch(solver);
    if (random != null) {
      Shuffle.range(renamed, 1, renamed.length, random);
      if (solver.supports(Feature.SEED)) {
        solver.setSeed(random.nextInt(1 << 30));
      }
    }
  }

  /** Makes CaDiCaL start from false phases, as the other solvers do anyway. */
  public void startFromFalse() {
    if (solver.supports(Feature.OPTIONS) && solver.signature().startsWith("cadical")) {
      solver.setOption("phase", 0);
    }
  }

  /** Writes a proof, which is about the formula as given only if nothing is shuffled. */
  public void traceProof(Path file) {
    solver.traceProof(file);
  }

  /** Solves within about so many conflicts, or {@link #UNLIMITED}. */
  public Result solve(int budget, int... assumptions) {
    load();
    limit(budget);
    for (int literal : assumptions) {
      solver.assume(rename(literal));
    }
    run.cancellation().check();
    long start = System.nanoTime();
    Result result = solver.solve();
    run.countSolverTime(System.nanoTime() - start);
    run.cancellation().check();
    if (result == Result.SATISFIABLE) {
      int broken = cnf.firstBrokenClause(model());
      if (broken != 0) {
        throw new SolverException(
            "the solver "
                + solver.signature().strip()
                + " returned a wrong model, which breaks clause "
                + broken
                + " of "
                + cnf.clauses()
                + "; use another solver");
      }
    }
    return result;
  }

  /** Says which literals the last model makes true. */
  public IntPredicate model() {
    Model model = solver.model();
    return literal -> Math.abs(literal) == Cnf.TRUE ? literal > 0 : model.isTrue(rename(literal));
  }

  public boolean failed(int assumption) {
    return solver.failed(rename(assumption));
  }

  @Override
  public void close() {
    run.cancellation().forget(solver);
    solver.close();
  }

  /** Budgets count work and not time, so that a seed always gives the same result. */
  private void limit(int budget) {
    if (!solver.supports(Feature.CONFLICT_BUDGET)) {
      AtomicInteger polls = new AtomicInteger();
      solver.setTerminate(budget == UNLIMITED ? null : () -> polls.incrementAndGet() > budget / 4);
    } else if (budget != UNLIMITED) {
      solver.setConflictBudget(budget);
    }
  }

  private void load() {
    IntArrayList starts = new IntArrayList();
    for (int i = loadedLength; i < cnf.length(); i++) {
      if (i == loadedLength || cnf.at(i - 1) == 0) {
        starts.add(i);
      }
    }
    if (random != null) {
      Shuffle.range(starts.buffer, 0, starts.size(), random);
    }
    run.countFormula(cnf.variables() - loadedVariables, starts.size());
    IntArrayList batch = new IntArrayList();
    for (int clause = 0; clause < starts.size(); clause++) {
      for (int i = starts.get(clause); cnf.at(i) != 0; i++) {
        batch.add(rename(cnf.at(i)));
      }
      batch.add(0);
      if (batch.size() >= BATCH || clause == starts.size() - 1) {
        run.cancellation().check();
        solver.addClauses(batch.buffer, 0, batch.size());
        batch.clear();
      }
    }
    loadedLength = cnf.length();
    loadedVariables = cnf.variables();
  }

  private int rename(int literal) {
    int variable = Math.abs(literal);
    return variable < renamed.length ? Integer.signum(literal) * renamed[variable] : literal;
  }
}
