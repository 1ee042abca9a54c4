package org.oscd.cnf;

import com.carrotsearch.hppc.IntArrayList;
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

  /** The two bounds of each block. */
  private final IntArrayList bounds = new IntArrayList();

  public ClauseList(Cnf cnf) {
    this.cnf = cnf;
  }

  /** Returns the list of all clauses that a formula has now. */
  public static ClauseList all(Cnf cnf) {
    ClauseList all = new ClauseList(cnf);
    for (int start = 0; start < cnf.length(); start = cnf.next(start)) {
      all.add(start, cnf.next(start));
    }
    return all;
  }

  /** Adds the clauses from one start up to another. They must all begin with the same literal. */
  public void add(int from, int to) {
    int last = blocks() - 1;
    if (last >= 0 && to(last) == from && cnf.at(from(last)) == cnf.at(from)) {
      bounds.set(2 * last + 1, to);
    } else {
      bounds.add(from, to);
    }
  }

  public void addAll(ClauseList other) {
    bounds.add(other.bounds.buffer, 0, other.bounds.size());
  }

  /** Returns the number in the formula of a clause here that a model breaks, or 0 if none is. */
  public int firstBrokenClause(IntPredicate isTrue) {
    int broken = 0;
    for (int block = 0; block < blocks() && broken == 0; block++) {
      if (cnf.at(from(block)) == 0 || !isTrue.test(cnf.at(from(block)))) {
        broken = cnf.firstBrokenClause(isTrue, from(block), to(block));
      }
    }
    return broken;
  }

  public int blocks() {
    return bounds.size() / 2;
  }

  /** Returns the start of a block's first clause. */
  public int from(int block) {
    return bounds.get(2 * block);
  }

  /** Returns the index after a block's last clause. */
  public int to(int block) {
    return bounds.get(2 * block + 1);
  }
}
