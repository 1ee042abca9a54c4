package org.oscd.cnf;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A growing formula. Clauses may hold the constants {@link #TRUE} and {@link #FALSE}. */
public final class Cnf {
  public static final int TRUE = Integer.MAX_VALUE;
  public static final int FALSE = -TRUE;

  /** Up to here, pairwise at-most-one is no larger than a ladder by much, and propagates sooner. */
  private static final int PAIRWISE_LIMIT = 8;

  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  /** Pages grow without copying, which would leave several times a large formula as garbage. */
  private int[][] pages = new int[1][];

  private int length;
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
    return length;
  }

  /** Returns a literal, or the 0 that ends a clause. */
  public int at(int index) {
    return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
  }

  /** Returns the index after the clause that starts at an index. */
  public int next(int start) {
    int end = start;
    while (at(end) != 0) {
      end++;
    }
    return end + 1;
  }

  /** Returns the clause that starts at an index. */
  public int[] clause(int start) {
    return IntStream.range(start, next(start) - 1).map(this::at).toArray();
  }

  /** Returns where the clauses start, from the one that starts at an index on. */
  public int[] startsFrom(int first) {
    int count = 0;
    for (int start = first; start < length; start = next(start)) {
      count++;
    }
    int[] starts = new int[count];
    for (int k = 0; k < count; k++) {
      starts[k] = k == 0 ? first : next(starts[k - 1]);
    }
    return starts;
  }

  private void append(int literal) {
    int page = length >>> PAGE_BITS;
    if (length % PAGE == 0) {
      if (page == pages.length) {
        pages = Arrays.copyOf(pages, 2 * page);
      }
      pages[page] = new int[PAGE];
    }
    pages[page][length++ % PAGE] = literal;
  }

  /** Keeps the first of all clauses with the same literals, and each literal once in its clause. */
  public void removeRepeats() {
    int[] table = new int[clauses + clauses / 2 + 1]; // A hash table of 1 + where a clause starts.
    int oldLength = length;
    length = 0;
    clauses = 0;
    for (int read = 0; read < oldLength; read++) {
      int end = length;
      int hash = 0;
      for (; at(read) != 0; read++) {
        int literal = at(read);
        if (!holds(length, end, literal)) {
          set(end++, literal);
          hash += BitMixer.mix(literal);
        }
      }
      set(end, 0);
      int slot = (int) ((Integer.toUnsignedLong(hash) * table.length) >>> Integer.SIZE);
      while (table[slot] != 0 && !isSame(table[slot] - 1, length, end)) {
        slot = (slot + 1) % table.length;
      }
      if (table[slot] == 0) {
        table[slot] = length + 1;
        length = end + 1;
        clauses++;
      }
    }
  }

  private void set(int index, int literal) {
    pages[index >>> PAGE_BITS][index & (PAGE - 1)] = literal;
  }

  private boolean holds(int from, int to, int literal) {
    for (int i = from; i < to; i++) {
      if (at(i) == literal) {
        return true;
      }
    }
    return false;
  }

  private boolean isSame(int start, int from, int to) {
    int i = start;
    for (; at(i) != 0; i++) {
      if (!holds(from, to, at(i))) {
        return false;
      }
    }
    return i - start == to - from;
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
    for (int start = 0, clause = 1; start < length; start = next(start), clause++) {
      if (isBroken(start, isTrue)) {
        return clause;
      }
    }
    return 0;
  }

  /** Says whether a model breaks the clause that starts at an index. */
  public boolean isBroken(int start, IntPredicate isTrue) {
    for (int i = start; at(i) != 0; i++) {
      if (isTrue.test(at(i))) {
        return false;
      }
    }
    return true;
  }
}
