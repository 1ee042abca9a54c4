package org.oscd.cnf;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing formula. Clauses may hold the constants {@link #TRUE} and {@link #FALSE}. */
public final class Cnf {
  public static final int TRUE = Integer.MAX_VALUE;
  public static final int FALSE = -TRUE;

  /** Up to here, pairwise at-most-one is no larger than a ladder by much, and propagates sooner. */
  private static final int PAIRWISE_LIMIT = 8;

  private final IntArrayList literals = new IntArrayList();
  private int variables;
  private int clauses;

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

  /** Returns the length of all clauses, with the 0 that ends each. */
  public int length() {
    return literals.size();
  }

  /** Returns a literal, or the 0 that ends a clause. */
  public int at(int index) {
    return literals.get(index);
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
        literals.add(literal);
      }
    }
    literals.add(0);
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

  /** Takes linear space: a new variable stands for each group of four (Klieber and Kwon). */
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

  /**
   * Returns the number, from 1, of the first clause that a model breaks, or 0 if it breaks none.
   */
  public int firstBrokenClause(IntPredicate isTrue) {
    int clause = 1;
    boolean satisfied = false;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      if (literal != 0) {
        satisfied = satisfied || isTrue.test(literal);
      } else if (satisfied) {
        clause++;
        satisfied = false;
      } else {
        return clause;
      }
    }
    return 0;
  }
}
