package org.oscd.cnf;

import com.carrotsearch.hppc.BitMixer;

/**
 * Finds the repeated clauses of a formula with a hash table, and moves the others to its front.
 *
 * <p>A formula has millions of clauses, and one large table would miss the processor's cache for
 * each. So every variable has a small region of the table to itself, which holds the clauses in
 * which it is the least variable. Clauses that follow each other mostly have the same one.
 */
final class DistinctClauses {
  private final Cnf cnf;

  /** The region of variable v runs from regions[v] up to regions[v + 1]. */
  private final int[] regions;

  /** A slot holds 1 + the start of a clause that has been kept, or 0 if it is free. */
  private final int[] table;

  private int length;
  private int count;

  DistinctClauses(Cnf cnf) {
    this.cnf = cnf;
    int[] sizes = new int[cnf.variables() + 1];
    int least = cnf.variables();
    for (int i = 0; i < cnf.length(); i++) {
      int literal = cnf.at(i);
      if (literal != 0) {
        least = Math.min(least, Math.abs(literal));
      } else {
        cnf.context().check();
        sizes[least]++;
        least = cnf.variables();
      }
    }
    regions = new int[sizes.length + 1];
    for (int v = 0; v < sizes.length; v++) {
      // A third of each region stays free, so that a search soon comes to a free slot.
      regions[v + 1] = regions[v] + sizes[v] + sizes[v] / 2 + 1;
    }
    table = new int[regions[sizes.length]];
  }

  /** Overwrites the formula with its distinct clauses, in their order, and returns their length. */
  int moveToFront() {
    for (int start = 0; start < cnf.length(); ) {
      cnf.context().check();
      start = keepIfNew(start);
    }
    return length;
  }

  /**
   * Copies a clause to the end of those that are kept, where the next one overwrites it if it is a
   * repeat. Returns the start of the next clause.
   */
  private int keepIfNew(int start) {
    int read = start;
    int end = length;
    int hash = 0;
    int least = cnf.variables();
    for (int literal = cnf.at(read); literal != 0; literal = cnf.at(++read)) {
      if (!holds(length, end, literal)) {
        cnf.set(end++, literal);
        hash += BitMixer.mix(literal);
        least = Math.min(least, Math.abs(literal));
      }
    }
    cnf.set(end, 0);
    if (enter(length, end, hash, least)) {
      length = end + 1;
      count++;
    }
    return read + 1;
  }

  /** Returns how many clauses have been kept. */
  int count() {
    return count;
  }

  /** Enters the clause between two indices into the table, and says whether it is new there. */
  private boolean enter(int from, int to, int hash, int least) {
    int first = regions[least];
    int limit = regions[least + 1];
    int slot = first + (int) ((Integer.toUnsignedLong(hash) * (limit - first)) >>> Integer.SIZE);
    for (; table[slot] != 0; slot = slot + 1 == limit ? first : slot + 1) {
      if (isSame(table[slot] - 1, from, to)) {
        return false;
      }
    }
    table[slot] = from + 1;
    return true;
  }

  private boolean isSame(int start, int from, int to) {
    int i = start;
    for (; cnf.at(i) != 0; i++) {
      if (!holds(from, to, cnf.at(i))) {
        return false;
      }
    }
    return i - start == to - from;
  }

  private boolean holds(int from, int to, int literal) {
    for (int i = from; i < to; i++) {
      if (cnf.at(i) == literal) {
        return true;
      }
    }
    return false;
  }
}
