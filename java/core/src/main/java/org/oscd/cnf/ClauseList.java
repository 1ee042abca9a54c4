package org.oscd.cnf;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Some of the clauses of a {@link Cnf}, in the order in which they were added to the list.
 *
 * <p>They are stored as <em>blocks</em>. A block is a stretch of the formula in which all clauses
 * begin with the same literal, as do (-1 -5), (-1 -6) and (-1 -7). Formulas that forbid pairs are
 * mostly made of long blocks. So the list is small, and if the first literal of a block is true,
 * one look shows that the whole block is satisfied.
 */
public final class ClauseList {
  private final Cnf cnf;

  /** Three numbers for each block: its first literal, its start, and the index after its end. */
  private int[] entries = new int[3];

  private int blocks;

  public ClauseList(Cnf cnf) {
    this.cnf = cnf;
  }

  /** Returns the list of all clauses that a formula has now. */
  public static ClauseList all(Cnf cnf) {
    ClauseList all = new ClauseList(cnf);
    for (int start = 0; start < cnf.length(); start = cnf.next(start)) {
      all.add(cnf.at(start), start, cnf.next(start));
    }
    return all;
  }

  /** Adds the clauses from one start up to another, which all begin with the given literal. */
  public void add(int first, int from, int to) {
    assert cnf.at(from) == first;
    if (blocks == 0 || to(blocks - 1) != from || first(blocks - 1) != first) {
      if (3 * blocks == entries.length) {
        entries = Arrays.copyOf(entries, 2 * entries.length);
      }
      entries[3 * blocks] = first;
      entries[3 * blocks + 1] = from;
      blocks++;
    }
    entries[3 * blocks - 1] = to;
  }

  public void addAll(ClauseList other) {
    for (int block = 0; block < other.blocks; block++) {
      add(other.first(block), other.from(block), other.to(block));
    }
  }

  /**
   * Finds the first clause of this list that a model breaks. Returns its number in the whole
   * formula, counted from 1, or 0 if there is none.
   */
  public int firstBrokenClause(IntPredicate isTrue) {
    int broken = 0;
    for (int block = 0; block < blocks() && broken == 0; block++) {
      if (first(block) == 0 || !isTrue.test(first(block))) {
        broken = cnf.firstBrokenClause(isTrue, from(block), to(block));
      }
    }
    return broken;
  }

  public int blocks() {
    return blocks;
  }

  /** Returns the literal that a block's clauses begin with, or 0 if they are empty. */
  int first(int block) {
    return entries[3 * block];
  }

  /** Returns the start of a block's first clause. */
  public int from(int block) {
    return entries[3 * block + 1];
  }

  /** Returns the index after a block's last clause. */
  public int to(int block) {
    return entries[3 * block + 2];
  }
}
