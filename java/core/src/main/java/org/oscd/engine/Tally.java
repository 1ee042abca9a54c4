package org.oscd.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.Statistics;

/** What a run has done so far. Any thread may read it at any time, also during a solve. */
public final class Tally {
  private final List<Solver> open = new ArrayList<>();
  private final Set<String> settings = new LinkedHashSet<>();
  private Statistics closed = Statistics.NONE;
  private long variables;
  private long clauses;
  private final LongAdder rounds = new LongAdder();
  private long solverNanos;
  private int solving;
  private long solvingSince;
  private @Nullable String signature;
  private @Nullable String unrepeatable;
  private String step = "formula";
  private long stepVariables;
  private long stepClauses;

  /** Returns the variables of all formulas so far. */
  public synchronized long variables() {
    return variables;
  }

  /** Returns the clauses of all formulas so far. */
  public synchronized long clauses() {
    return clauses;
  }

  /** Returns how often a candidate was turned down and refined. */
  public long rounds() {
    return rounds.sum();
  }

  public synchronized Duration solverTime() {
    return Duration.ofNanos(solverNanos + (solving > 0 ? System.nanoTime() - solvingSince : 0));
  }

  public synchronized Statistics statistics() {
    return open.stream().map(Solver::statistics).reduce(closed, Statistics::plus);
  }

  /** Returns the signature of the solver, if one was used. */
  public synchronized Optional<String> signature() {
    return Optional.ofNullable(signature);
  }

  /** Returns all that we have set in any of the run's solvers. */
  public synchronized List<String> settings() {
    return List.copyOf(settings);
  }

  public synchronized Optional<String> whyUnrepeatable() {
    return Optional.ofNullable(unrepeatable);
  }

  /** Describes the formula that a solver is open for, if one is. */
  public synchronized Optional<Event.OfFormula> formula(Event.State state) {
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(new Event.OfFormula(step, state, stepVariables, stepClauses, rounds()));
  }

  /** Names the step that the next solves belong to. */
  public synchronized void begin(String name) {
    step = name;
  }

  /** Notes that no command repeats this run, with a reason such as "threads shared the work". */
  public synchronized void cannotRepeat(String reason) {
    unrepeatable = reason;
  }

  public void countRounds(long count) {
    rounds.add(count);
  }

  synchronized void noteSetting(String setting) {
    settings.add(setting);
  }

  synchronized void countFormula(int newVariables, int newClauses) {
    variables += newVariables;
    clauses += newClauses;
    stepVariables += newVariables;
    stepClauses += newClauses;
  }

  synchronized void opened(Solver solver) {
    open.add(solver);
    signature = solver.signature();
    stepVariables = 0;
    stepClauses = 0;
  }

  synchronized void closed(Solver solver) {
    open.remove(solver);
    closed = closed.plus(solver.statistics());
  }

  synchronized void solveStarts() {
    if (solving++ == 0) {
      solvingSince = System.nanoTime();
    }
  }

  synchronized void solveEnds() {
    if (--solving == 0) {
      solverNanos += System.nanoTime() - solvingSince;
    }
  }
}
