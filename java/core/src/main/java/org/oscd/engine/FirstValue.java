package org.oscd.engine;

import com.carrotsearch.hppc.IntArrayList;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverException;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;

/**
 * Which value a solver tries first for a variable. Nearly all variables are false in a model of our
 * formulas, and a solver that tries true first gets lost in them.
 *
 * <p>A solver's name says nothing reliable about that, so we watch it solve a small trial formula.
 * That has a loose part, in which the solver can keep nearly all its first guesses, and we count
 * how many of those variables it makes true. It also has a tight part, on other variables. Without
 * that a solver would be done after a "lucky" guess, such as all variables false, before it
 * searches.
 */
enum FirstValue {
  /** It tries false first, or has no clear habit, or the user has chosen with the option phase. */
  LEAVE_ALONE,
  /** It tries true first, but false with the option phase=0, as CaDiCaL and Kissat do. */
  TRUE_UNLESS_TOLD,
  /** It tries true first, and we know of no option that changes that. */
  TRUE;

  static final String OPTION = "phase";

  /**
   * The variables of the loose part. It has four random clauses of ten literals for each. So an
   * assignment breaks only one clause in 1,000, and yet each variable is in too many clauses for a
   * preprocessor to eliminate it.
   */
  private static final int LOOSE = 32;

  /**
   * The variables of the tight part, which has five random clauses of three literals for each. With
   * 64 variables Kissat 4 was still lucky. With many more, a solver would search for long enough to
   * change its habit.
   */
  private static final int TIGHT = 128;

  /**
   * A trial takes milliseconds. This limit is for a program that was told to list all models, say,
   * and is then left alone.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** The clauses of the trial formula, each ended by 0. */
  private static final int[] TRIAL = trialFormula();

  /** The findings so far, by the name and the options of the solver. */
  private static final Map<List<Object>, FirstValue> KNOWN = new ConcurrentHashMap<>();

  /** Tries a solver out, if that has not been done in this process. */
  static FirstValue of(SolverLibrary library, Context context) {
    List<Object> key = List.of(library.name(), library.options());
    FirstValue value = KNOWN.get(key);
    if (value == null) {
      // Loading it afresh keeps the trial out of a trace.
      value = tryOut(SolverLibrary.load(library.name()).withOptions(library.options()), context);
      KNOWN.put(key, value);
    }
    return value;
  }

  private static FirstValue tryOut(SolverLibrary library, Context context) {
    if (library.options().stream().anyMatch(option -> option.startsWith(OPTION + "="))
        || !triesTrue(library, context)) {
      return LEAVE_ALONE;
    }
    try {
      return triesTrue(library.withOptions(List.of(OPTION + "=0")), context)
          ? TRUE
          : TRUE_UNLESS_TOLD;
    } catch (SolverException e) {
      return TRUE; // It has no such option.
    }
  }

  @SuppressWarnings("try") // The watch only has to be open.
  private static boolean triesTrue(SolverLibrary library, Context context) {
    try (Solver solver = library.newSolver();
        Context.Registration watch = context.onCancel(solver::interrupt)) {
      solver.addClauses(TRIAL, 0, TRIAL.length);
      long start = System.nanoTime();
      solver.setTerminate(() -> System.nanoTime() - start > PATIENCE.toNanos());
      Result result = solver.solve();
      context.check();
      return result == Result.SATISFIABLE
          && IntStream.rangeClosed(1, LOOSE).filter(solver.model()::isTrue).count() > 3 * LOOSE / 4;
    } catch (SolverException e) {
      context.check();
      return false; // The failure will come again, and be reported, on the real formula.
    }
  }

  private static int[] trialFormula() {
    IntArrayList clauses = new IntArrayList();
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 4 * LOOSE; k++) {
      clauses.add(randomClause(10, 1, LOOSE, random));
      clauses.add(0);
    }
    for (int added = 0; added < 5 * TIGHT; ) {
      int[] clause = randomClause(3, LOOSE + 1, TIGHT, random);
      // The part has a model, in which just the even variables are true. Each clause also has a
      // literal that is false there, so that counting signs does not give the model away.
      int trueLiterals = 0;
      for (int literal : clause) {
        trueLiterals += (literal > 0) == (literal % 2 == 0) ? 1 : 0;
      }
      if (trueLiterals == 1 || trueLiterals == 2) {
        clauses.add(clause);
        clauses.add(0);
        added++;
      }
    }
    return clauses.toArray();
  }

  /** Returns a clause on different variables, out of so many from the first on. */
  private static int[] randomClause(int width, int first, int variables, SplittableRandom random) {
    int[] clause = new int[width];
    BitSet used = new BitSet();
    for (int size = 0; size < width; ) {
      int variable = first + random.nextInt(variables);
      if (!used.get(variable)) {
        used.set(variable);
        clause[size++] = random.nextBoolean() ? variable : -variable;
      }
    }
    return clause;
  }
}
