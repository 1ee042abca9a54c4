package org.oscd.ipasir;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One incremental SAT solver, with the calls of IPASIR.
 *
 * <p>A literal is a variable from 1 to {@link #MAX_VARIABLE} or its negation. A call that IPASIR
 * forbids never reaches native code: it throws {@link IllegalArgumentException}, {@link
 * IllegalStateException} or, for a missing {@link Feature}, {@link UnsupportedOperationException},
 * and changes nothing. While {@link #solve} runs, only {@link #interrupt}, {@link #statistics} and
 * {@link #close} are allowed, from any thread. Only {@link #close} frees the native memory.
 */
public final class Solver implements AutoCloseable {
  /** The highest variable. Solvers allocate for every number up to the highest that they see. */
  public static final int MAX_VARIABLE = 1 << 26;

  /**
   * Literals that are added one at a time wait in {@link #pending} until there are this many, as a
   * call into native code costs far more than a literal. It is the size of the native driver's
   * pieces.
   */
  private static final int BATCH = 1 << 14;

  /** IPASIR's states INPUT, SAT and UNSAT, and those that we need to refuse calls safely. */
  private enum State {
    /** No clause yet, so the seed, the options and the proof may still be set. */
    FRESH,
    INPUT,
    SOLVING,
    SAT,
    UNSAT,
    /** A call to the driver failed, and nobody knows which clauses it has. */
    BROKEN,
    CLOSED
  }

  private final SolverLibrary library;
  private final Driver driver;
  private final Object lock = new Object();
  private Set<Integer> assumptions = new LinkedHashSet<>();
  private Set<Integer> lastAssumptions = Set.of();
  private State state = State.FRESH;
  private int[] pending = new int[64];
  private int pendingSize;
  private int variables;
  private int conflictBudget = -1;
  private boolean interrupted;
  private boolean closeWhenDone;
  private Statistics finalStatistics = Statistics.NONE;
  private @Nullable Path proof;
  private @Nullable Model model;
  private volatile @Nullable Throwable callbackFailure;

  Solver(SolverLibrary library, Driver driver) {
    this.library = library;
    this.driver = driver;
  }

  /** Returns the solver's name and version. */
  public String signature() {
    return library.signature();
  }

  /** Says whether this solver has a feature. */
  public boolean supports(Feature feature) {
    return library.supports(feature);
  }

  /** Adds a literal to the open clause, or ends that clause with 0. */
  public void add(int literal) {
    synchronized (lock) {
      requireIdle();
      if (literal != 0) {
        variables = Math.max(variables, variableOf(literal));
      }
      state = State.INPUT;
      if (pendingSize == pending.length) {
        pending = Arrays.copyOf(pending, 2 * pendingSize);
      }
      pending[pendingSize++] = literal;
      if (literal == 0 && pendingSize >= BATCH) {
        flush();
      }
    }
  }

  /** Adds one clause, given without a closing 0. */
  public void addClause(int... literals) {
    int[] clause = Arrays.copyOf(literals, literals.length + 1);
    synchronized (lock) {
      requireNoOpenClause();
      highestVariable(clause, literals.length);
      for (int literal : clause) {
        add(literal);
      }
    }
  }

  /** Adds the clauses in a range of an array, each ended by 0, with few native calls. */
  public void addClauses(int[] literals, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, literals.length);
    synchronized (lock) {
      requireNoOpenClause();
      if (length > 0 && literals[offset + length - 1] != 0) {
        throw new IllegalArgumentException("the last clause does not end with 0");
      }
      int lowest = 0;
      int highest = 0;
      for (int i = offset; i < offset + length; i++) {
        lowest = Math.min(lowest, literals[i]);
        highest = Math.max(highest, literals[i]);
      }
      int top =
          Math.max(lowest == 0 ? 0 : variableOf(lowest), highest == 0 ? 0 : variableOf(highest));
      variables = Math.max(variables, top);
      state = State.INPUT;
      flush();
      drive(() -> driver.add(literals, offset, length));
    }
  }

  /** Assumes a literal for the next solve only. */
  public void assume(int literal) {
    synchronized (lock) {
      requireIdle();
      variableOf(literal);
      assumptions.add(literal);
      state = State.INPUT;
    }
  }

  /**
   * Solves the clauses under the assumptions, which it then clears. What a callback throws stops
   * the solve and is thrown from here. {@link Thread#interrupt} stops it too, and the thread stays
   * interrupted.
   */
  public Result solve() {
    int[] assumed;
    int budget;
    synchronized (lock) {
      requireNoOpenClause();
      assumed = assumptions.stream().mapToInt(Integer::intValue).toArray();
      declare(assumed);
      lastAssumptions = assumptions;
      assumptions = new LinkedHashSet<>();
      budget = conflictBudget;
      conflictBudget = -1;
      model = null;
      if (interrupted || Thread.currentThread().isInterrupted()) {
        finishSolve(State.INPUT);
        return Result.UNKNOWN;
      }
      state = State.SOLVING;
    }
    State next = State.BROKEN;
    try {
      Result result =
          new InterruptRelay(this::interrupt).during(() -> driver.solve(assumed, budget));
      next = State.INPUT;
      rethrowCallbackFailure();
      if (result != Result.UNKNOWN) {
        next = result == Result.SATISFIABLE ? State.SAT : State.UNSAT;
      }
      return result;
    } finally {
      synchronized (lock) {
        finishSolve(next);
      }
    }
  }

  /** Returns the literal if it is true, its negation if it is false, and 0 if either will do. */
  public int val(int literal) {
    return model().sign(literal) * Math.abs(literal);
  }

  /** Returns the whole assignment that the last solve found. */
  public Model model() {
    synchronized (lock) {
      requireState(State.SAT, "there is a model only straight after a satisfiable solve");
      if (model == null) {
        model = new Model(driver.model(variables));
      }
      return model;
    }
  }

  /** Says whether the last solve used this assumption to show unsatisfiability. */
  public boolean failed(int literal) {
    synchronized (lock) {
      requireState(State.UNSAT, "assumptions fail only straight after an unsatisfiable solve");
      variableOf(literal);
      return lastAssumptions.contains(literal) && driver.failed(literal);
    }
  }

  /**
   * Returns the work of all solves so far. Safe from any thread at any time, also after closing.
   */
  public Statistics statistics() {
    synchronized (lock) {
      return state == State.CLOSED ? finalStatistics : driver.statistics();
    }
  }

  /** Stops the running solve or, if none runs, the next one. Safe from any thread at any time. */
  public void interrupt() {
    synchronized (lock) {
      if (state != State.CLOSED) {
        interrupted = true;
        driver.setInterrupted(true);
      }
    }
  }

  /**
   * Sets a callback that stops a solve by returning true, or removes it with null. Some solvers ask
   * from a thread of their own. {@link #interrupt} is cheaper, as it needs no call into Java.
   */
  public void setTerminate(@Nullable BooleanSupplier callback) {
    synchronized (lock) {
      requireIdle();
      driver.setTerminate(callback == null ? null : () -> shielded(callback));
    }
  }

  /** Sets a callback that gets a copy of each short learned clause, or removes it with null. */
  public void setLearn(int maxLength, @Nullable Consumer<int[]> callback) {
    synchronized (lock) {
      require(Feature.LEARN);
      requireNotNegative(maxLength, "maximum length");
      driver.setLearn(
          maxLength,
          callback == null
              ? null
              : clause ->
                  shielded(
                      () -> {
                        callback.accept(clause);
                        return false;
                      }));
    }
  }

  /** Makes the solver prefer these literals when it decides on their variables. */
  public void setPhases(int... literals) {
    int[] copy = literals.clone();
    synchronized (lock) {
      require(Feature.PHASES);
      requireNoOpenClause();
      declare(copy);
      drive(() -> driver.setPhases(copy));
    }
  }

  /** Makes the next solve, and only that, give up after about this many conflicts. */
  public void setConflictBudget(int conflicts) {
    synchronized (lock) {
      require(Feature.CONFLICT_BUDGET);
      requireNotNegative(conflicts, "conflict budget");
      conflictBudget = conflicts;
    }
  }

  /** Seeds the solver's random choices. Allowed before the first clause only. */
  public void setSeed(int seed) {
    synchronized (lock) {
      requireFresh(Feature.SEED);
      driver.setSeed(seed & Integer.MAX_VALUE);
      library.applyOptions(driver);
    }
  }

  /**
   * Sets an option, by the solver's own name for it, unless {@link SolverLibrary#withOptions} has
   * set it. Allowed before the first clause only.
   */
  public void setOption(String name, int value) {
    synchronized (lock) {
      requireFresh(Feature.OPTIONS);
      if (!driver.setOption(requireNonNull(name), Integer.toString(value))) {
        throw new IllegalArgumentException(
            signature() + " refuses the option " + name + "=" + value);
      }
      library.applyOptions(driver);
    }
  }

  /**
   * Writes a DRAT proof, as text, which is whole after {@link #close}. Allowed once, after the seed
   * and the options and before the first clause.
   */
  public void traceProof(Path file) {
    synchronized (lock) {
      requireFresh(Feature.PROOF);
      if (!driver.traceProof(file)) {
        throw new SolverException("cannot open " + file + " to write the proof");
      }
      proof = file;
      state = State.INPUT;
    }
  }

  /**
   * Writes a line {@code c note TEXT} into the solver's {@link Trace}, or does nothing if it has
   * none. Clauses that were added one at a time may come after the line, as they go in batches.
   */
  public void comment(String text) {
    synchronized (lock) {
      requireIdle();
      driver.comment(text);
    }
  }

  /**
   * Frees the solver. A running solve is interrupted, and frees it on returning.
   *
   * @throws SolverException if a proof could not be written in full
   */
  @Override
  public void close() {
    synchronized (lock) {
      if (state == State.SOLVING) {
        closeWhenDone = true;
        interrupt();
      } else if (state != State.CLOSED) {
        state = State.CLOSED;
        finalStatistics = driver.statistics();
        boolean proofLost = proof != null && !driver.flushProof();
        driver.release();
        if (proofLost) {
          throw new SolverException(
              "could not write all of the proof " + proof + "; is the disk full?");
        }
      }
    }
  }

  static int variableOf(int literal) {
    if (literal == 0 || literal < -MAX_VARIABLE || literal > MAX_VARIABLE) {
      throw new IllegalArgumentException(
          literal + " is not a literal: variables run from 1 to " + MAX_VARIABLE);
    }
    return Math.abs(literal);
  }

  private static int highestVariable(int[] literals, int count) {
    int highest = 0;
    for (int i = 0; i < count; i++) {
      highest = Math.max(highest, variableOf(literals[i]));
    }
    return highest;
  }

  /**
   * Hands all pending clauses to the driver, so that these literals can be assumed or preferred.
   * Some solvers refuse a variable above all that were in a clause, so for such a variable x the
   * clause "x or not x" is added first.
   */
  private void declare(int[] literals) {
    int highest = highestVariable(literals, literals.length);
    if (highest > variables) {
      addClause(highest, -highest);
    }
    state = State.INPUT;
    flush();
  }

  private void flush() {
    int size = pendingSize;
    assert size == 0 || pending[size - 1] == 0 : "a driver gets whole clauses only";
    pendingSize = 0;
    if (size > 0) {
      drive(() -> driver.add(pending, 0, size));
    }
  }

  /** Makes a call that changes the driver. If it throws, the state stays BROKEN. */
  private void drive(Runnable call) {
    state = State.BROKEN;
    call.run();
    state = State.INPUT;
  }

  private void finishSolve(State next) {
    state = next;
    interrupted = false;
    driver.setInterrupted(false);
    if (closeWhenDone) {
      close();
    }
  }

  /**
   * Runs a callback. What it throws must not unwind through native frames, so it stops the solve
   * and is kept for {@link #rethrowCallbackFailure}.
   */
  private boolean shielded(BooleanSupplier callback) {
    try {
      boolean stop = callbackFailure != null || callback.getAsBoolean();
      // A thread can be blocked on one channel only. So a callback that does any I/O through a
      // channel unhooks our InterruptRelay, and from then on we must look for an interrupt here.
      if (Thread.currentThread().isInterrupted()) {
        interrupt();
      }
      return stop;
    } catch (RuntimeException | Error e) {
      callbackFailure = e;
      interrupt();
      return true;
    }
  }

  private void rethrowCallbackFailure() {
    Throwable failure = callbackFailure;
    callbackFailure = null;
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void requireIdle() {
    switch (state) {
      case SOLVING -> throw new IllegalStateException("the solver is in the middle of a solve");
      case CLOSED -> throw new IllegalStateException("the solver is closed");
      case BROKEN ->
          throw new IllegalStateException("the solver has failed and can only be closed");
      default -> {}
    }
  }

  private void requireNoOpenClause() {
    requireIdle();
    if (pendingSize > 0 && pending[pendingSize - 1] != 0) {
      throw new IllegalStateException("a clause is still open: end it with add(0)");
    }
  }

  private void requireState(State wanted, String otherwise) {
    requireIdle();
    if (state != wanted) {
      throw new IllegalStateException(otherwise);
    }
  }

  private void require(Feature feature) {
    requireIdle();
    if (!supports(feature)) {
      throw new UnsupportedOperationException(signature() + " lacks the feature " + feature);
    }
  }

  private void requireFresh(Feature feature) {
    require(feature);
    requireState(State.FRESH, "set the seed, options and proof first, and the proof last of them");
  }

  private static void requireNotNegative(int value, String what) {
    if (value < 0) {
      throw new IllegalArgumentException("the " + what + " is negative: " + value);
    }
  }
}
