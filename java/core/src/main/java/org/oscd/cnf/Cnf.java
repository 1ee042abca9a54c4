package org.oscd.cnf;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.oscd.OscdException;
import org.oscd.machine.Context;

/**
 * A formula in conjunctive normal form, to which variables and clauses can be added. Variables are
 * numbered from 1, and a literal is a variable or its negative.
 *
 * <p>The clauses are stored as in DIMACS: in one long sequence of literals, with a 0 after each
 * clause. A clause is known by its <em>start</em>, which is the index of its first literal. The
 * sequence 1 -2 0 3 0 has two clauses, with the starts 0 and 3.
 */
public final class Cnf {
  /** A constant that may stand in place of a literal when a clause is added. */
  public static final int TRUE = Integer.MAX_VALUE;

  public static final int FALSE = -TRUE;

  /**
   * Up to so many literals, "at most one" is said pair by pair. That needs no new variables, and
   * takes 28 clauses for 8 literals where groups of four take 23. Stored formulas depend on it.
   */
  private static final int PAIRWISE_LIMIT = 8;

  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  private final Context context;

  /** The sequence is cut into pages, as growing one array would need several times the memory. */
  private int[][] pages = new int[1][];

  private int length;
  private int variables;
  private int clauses;

  /** Creates an empty formula that cannot be cancelled. */
  public Cnf() {
    this(Context.of(1));
  }

  /**
   * Creates an empty formula. Adding clauses to it and going through them both obey the context's
   * cancellation, so the code that builds a formula needs no checks of its own.
   */
  public Cnf(Context context) {
    this.context = context;
  }

  public Context context() {
    return context;
  }

  public int newVariable() {
    return ++variables;
  }

  /** Makes several variables, and returns the first of them. */
  public int newVariables(int count) {
    variables += count;
    return variables - count + 1;
  }

  public int variables() {
    return variables;
  }

  public int clauses() {
    return clauses;
  }

  /** Returns the length of the sequence, which is where the next clause will start. */
  public int length() {
    return length;
  }

  /** Returns a literal, or the 0 that ends a clause. */
  public int at(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
  }

  /** Returns the start of the clause after a given one. */
  public int next(int start) {
    int end = start;
    while (at(end) != 0) {
      end++;
    }
    return end + 1;
  }

  /** Returns the literals of a clause. */
  public int[] clause(int start) {
    return IntStream.range(start, next(start) - 1).map(this::at).toArray();
  }

  /** Returns the starts of a clause and of all later ones. */
  public int[] startsFrom(int first) {
    int count = 0;
    for (int start = first; start < length; start = next(start)) {
      context.check();
      count++;
    }
    int[] starts = new int[count];
    for (int k = 0; k < count; k++) {
      context.check();
      starts[k] = k == 0 ? first : next(starts[k - 1]);
    }
    return starts;
  }

  private void append(int literal) {
    if ((length & (PAGE - 1)) == 0) {
      addPage();
    }
    set(length++, literal);
  }

  private void addPage() {
    context.check();
    if (length > Integer.MAX_VALUE - PAGE) {
      throw new OscdException("this formula has over two billion literals, which is too many");
    }
    int page = length >>> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    pages[page] = new int[PAGE];
  }

  void set(int index, int literal) {
    pages[index >>> PAGE_BITS][index & (PAGE - 1)] = literal;
  }

  /**
   * Removes every clause that has the same literals as an earlier one, and every literal that is
   * repeated within a clause.
   */
  public void removeRepeats() {
    DistinctClauses distinct = new DistinctClauses(this);
    length = distinct.moveToFront();
    clauses = distinct.count();
  }

  /** Adds a clause without its false constants, unless it holds a true one. */
  public void add(int... clause) {
    for (int literal : clause) {
      if (literal == TRUE) {
        return;
      }
    }
    for (int literal : clause) {
      if (literal != FALSE) {
        append(literal);
      }
    }
    append(0);
    clauses++;
  }

  /** Adds the clause "if the premise, then one of the choices". */
  public void implies(int premise, int[] choices) {
    int[] clause = Arrays.copyOf(choices, choices.length + 1);
    clause[choices.length] = -premise;
    add(clause);
  }

  public void exactlyOne(int[] choices) {
    add(choices);
    atMostOne(choices);
  }

  public void atMostOnePairwise(int[] choices) {
    for (int i = 0; i < choices.length; i++) {
      for (int j = i + 1; j < choices.length; j++) {
        add(-choices[i], -choices[j]);
      }
    }
  }

  /**
   * Says that at most one of the choices is true, in linear space. This is Klieber and Kwon's
   * commander encoding: at most one of each group of four is true, a new variable says whether one
   * is, and at most one of the new variables is true.
   */
  public void atMostOne(int[] choices) {
    if (choices.length <= PAIRWISE_LIMIT) {
      atMostOnePairwise(choices);
      return;
    }
    int[] commanders = new int[(choices.length + 3) / 4];
    for (int g = 0; g < commanders.length; g++) {
      int[] group = Arrays.copyOfRange(choices, 4 * g, Math.min(choices.length, 4 * g + 4));
      atMostOnePairwise(group);
      commanders[g] = or(group);
    }
    atMostOne(commanders);
  }

  /** Says that one row of literals is lexicographically at most another, with false before true. */
  public void notAfter(int[] row, int[] other) {
    int equalSoFar = TRUE;
    for (int k = 0; k < row.length; k++) {
      if (row[k] != other[k]) {
        add(-equalSoFar, -row[k], other[k]);
        int next = newVariable();
        add(-equalSoFar, -row[k], next);
        add(-equalSoFar, other[k], next);
        equalSoFar = next;
      }
    }
  }

  /** Returns a literal that is true exactly if one of the choices is. */
  public int or(int[] choices) {
    int[] open = Arrays.stream(choices).filter(literal -> literal != FALSE).toArray();
    if (open.length <= 1) {
      return open.length == 0 ? FALSE : open[0];
    }
    int any = newVariable();
    implies(any, open);
    for (int literal : open) {
      add(-literal, any);
    }
    return any;
  }

  /** Returns the number, from 1, of the first clause that a model breaks, or 0 if there is none. */
  public int firstBrokenClause(IntPredicate isTrue) {
    return firstBrokenClause(isTrue, 0, length);
  }

  /** Does the same for the clauses from one start up to another. */
  int firstBrokenClause(IntPredicate isTrue, int from, int to) {
    boolean satisfied = false;
    for (int i = from; i < to; i++) {
      int literal = at(i);
      if (literal != 0) {
        satisfied = satisfied || isTrue.test(literal);
      } else if (satisfied) {
        satisfied = false;
        context.check();
      } else {
        return (int) IntStream.rangeClosed(0, i).filter(index -> at(index) == 0).count();
      }
    }
    return 0;
  }
}
