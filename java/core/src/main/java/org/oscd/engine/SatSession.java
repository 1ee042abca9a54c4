package org.oscd.engine;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.cnf.Cnf;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.Model;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverException;
import org.oscd.ipasir.WrongModelException;
import org.oscd.machine.Context;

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
  private final Context.Registration watch;
  private final @Nullable SplittableRandom random;
  private final int[] renamed;
  private int polarity = 1;
  private int loadedLength;

  private int loadedVariables;

  /** Where the clauses start that the solver has, unless it gets all of them. */
  private final @Nullable List<int[]> parts;

  private IntPredicate model = literal -> false;

  /**
   * Opens a session.
   *
   * @param random if given, shuffles variables and clauses, which varies the search of any solver
   */
  public SatSession(Cnf cnf, Run run, @Nullable SplittableRandom random) {
    this(cnf, run, random, null);
  }

  private SatSession(
      Cnf cnf, Run run, @Nullable SplittableRandom random, @Nullable List<int[]> parts) {
    this.cnf = cnf;
    this.run = run;
    this.random = random;
    this.parts = parts;
    renamed = new int[cnf.variables() + 1];
    if (parts == null) {
      Arrays.setAll(renamed, variable -> variable);
      shuffle(renamed, 1);
    }
    solver = run.library().get().newSolver();
    watch = run.context().onCancel(solver::interrupt);
    run.tally().opened(solver);
    if (random != null && solver.supports(Feature.SEED)) {
      solver.setSeed(random.nextInt(1 << 30));
    }
  }

  /** Opens a session whose solver gets only the clauses that are given to {@link #admit}. */
  public static SatSession inParts(Cnf cnf, Run run, SplittableRandom random) {
    return new SatSession(cnf, run, random, new ArrayList<>());
  }

  /**
   * Hands over the clauses that start at these indices. Their new variables get the solver's next
   * numbers, so that it spends no decisions on those of later parts.
   */
  public void admit(int[] starts) {
    requireNonNull(parts).add(starts);
    int before = loadedVariables;
    for (int start : starts) {
      for (int i = start; cnf.at(i) != 0; i++) {
        int variable = Math.abs(cnf.at(i));
        if (renamed[variable] == 0) {
          renamed[variable] = ++loadedVariables;
        }
      }
    }
    run.tally().countFormula(loadedVariables - before, starts.length);
    send(starts);
  }

  /** Makes CaDiCaL start from false phases, as most other solvers do anyway. */
  public void startFromFalse() {
    if (isCadical() && solver.supports(Feature.OPTIONS)) {
      solver.setOption("phase", 0);
    }
  }

  /** Returns the value that the solver tries first after {@link #startFromFalse}, if we know it. */
  public Optional<Boolean> firstValue() {
    String name = solver.signature().toLowerCase(Locale.ROOT);
    if (isCadical() || name.contains("kissat")) {
      return Optional.of(!(isCadical() && solver.supports(Feature.OPTIONS)));
    }
    return Stream.of("minisat", "glucose", "sat4j").anyMatch(name::startsWith)
        ? Optional.of(false)
        : Optional.empty();
  }

  private boolean isCadical() {
    return solver.signature().startsWith("cadical");
  }

  /** Gives the solver the negation of every variable. Allowed before the first clause only. */
  public void negateVariables() {
    polarity = -1;
  }

  /** Writes a proof, which is about the formula as given only if nothing is shuffled. */
  public void traceProof(Path file) {
    solver.traceProof(file);
  }

  /** Solves within about so many conflicts, or {@link #UNLIMITED}. */
  public Result solve(int budget, int... assumptions) {
    if (parts == null) {
      load();
    }
    limit(budget, assumptions.length);
    for (int literal : assumptions) {
      solver.assume(rename(literal));
    }
    run.context().check();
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
      int broken = parts == null ? cnf.firstBrokenClause(model) : firstBrokenClause(parts);
      if (broken != 0) {
        throw wrongModel("clause " + broken + " of " + cnf.clauses());
      }
      if (!Arrays.stream(assumptions).allMatch(model)) {
        throw wrongModel("an assumption");
      }
    }
    return result;
  }

  /** Says which literals the last model makes true. */
  public IntPredicate model() {
    return model;
  }

  private IntPredicate readModel() {
    Model found = solver.model();
    int variables = cnf.variables();
    boolean[] isTrue = new boolean[2 * variables + 1];
    for (int v = 1; v <= variables; v++) {
      isTrue[variables + v] = rename(v) != 0 && found.isTrue(rename(v));
      isTrue[variables - v] = !isTrue[variables + v];
    }
    return literal -> Math.abs(literal) == Cnf.TRUE ? literal > 0 : isTrue[variables + literal];
  }

  private int firstBrokenClause(List<int[]> admitted) {
    int clause = 0;
    for (int[] starts : admitted) {
      for (int start : starts) {
        clause++;
        if (cnf.isBroken(start, model)) {
          return clause;
        }
      }
    }
    return 0;
  }

  private SolverException wrongModel(String broken) {
    return new WrongModelException(solver.signature(), broken);
  }

  public boolean failed(int assumption) {
    return solver.failed(rename(assumption));
  }

  @Override
  public void close() {
    watch.close();
    run.tally().closed(solver);
    solver.close();
  }

  /**
   * Budgets count work and not time, so that a seed always gives the same result. Plain IPASIR has
   * none, so there we count learned clauses or, while none is told, the solver's polls.
   */
  private void limit(int budget, int assumptions) {
    if (solver.supports(Feature.CONFLICT_BUDGET)) {
      if (budget != UNLIMITED) {
        solver.setConflictBudget(budget);
      }
      return;
    }
    AtomicLong learned = new AtomicLong();
    AtomicLong polls = new AtomicLong();
    long allowed = budget / 4 + 4L * assumptions + (assumptions == 0 ? 0 : loadedVariables);
    if (solver.supports(Feature.LEARN)) {
      solver.setLearn(
          Solver.MAX_VARIABLE, budget == UNLIMITED ? null : clause -> learned.incrementAndGet());
    }
    solver.setTerminate(
        budget == UNLIMITED
            ? null
            : () ->
                learned.get() > budget
                    || (learned.get() == 0 && polls.incrementAndGet() > allowed));
  }

  private void load() {
    int[] starts = cnf.startsFrom(loadedLength);
    shuffle(starts, 0);
    run.tally().countFormula(cnf.variables() - loadedVariables, starts.length);
    send(starts);
    loadedLength = cnf.length();
    loadedVariables = cnf.variables();
  }

  private void send(int[] starts) {
    IntArrayList batch = new IntArrayList();
    for (int clause = 0; clause < starts.length; clause++) {
      for (int i = starts[clause]; cnf.at(i) != 0; i++) {
        batch.add(rename(cnf.at(i)));
      }
      batch.add(0);
      if (batch.size() >= BATCH || clause == starts.length - 1) {
        run.context().check();
        solver.addClauses(batch.buffer, 0, batch.size());
        batch.clear();
      }
    }
  }

  private void shuffle(int[] values, int from) {
    if (random != null) {
      Shuffle.range(values, from, values.length, random);
    }
  }

  /** Returns the solver's name for a literal, or 0 if it has not seen that yet. */
  public int rename(int literal) {
    int variable = Math.abs(literal);
    return polarity
        * (variable < renamed.length ? Integer.signum(literal) * renamed[variable] : literal);
  }
}
