package org.oscd.cnf;

/**
 * Unit propagation: finds literals that must be true if some assumed ones are. When all literals of
 * a clause but one are false, that one is made true. A clause whose literals are all false is
 * ignored, as finding contradictions is left to the solver.
 *
 * <p>It goes through the open clauses again and again, and so needs no index of where a variable
 * occurs. In our formulas a few passes are enough, and most clauses drop out in the first two.
 */
public final class Propagation {
  private final Cnf cnf;
  private final int variables;

  /** At index variables + literal, 1 if the literal is true, -1 if it is false, and otherwise 0. */
  private final byte[] values;

  private boolean changed;

  public Propagation(Cnf cnf) {
    this.cnf = cnf;
    variables = cnf.variables();
    values = new byte[2 * variables + 1];
  }

  public void assume(int literal) {
    values[variables + literal] = 1;
    values[variables - literal] = -1;
    changed = true;
  }

  /**
   * Propagates over some clauses, and returns how many are left open. A clause is open if none of
   * its literals is true and at least two have no value.
   */
  public int run(ClauseList clauses) {
    ClauseList open = clauses;
    int count;
    do {
      changed = false;
      ClauseList stillOpen = new ClauseList(cnf);
      count = 0;
      for (int block = 0; block < open.blocks(); block++) {
        cnf.context().check();
        count += propagate(open.first(block), open.from(block), open.to(block), stillOpen);
      }
      open = stillOpen;
    } while (changed);
    return count;
  }

  /** Goes through one block, adds its open clauses to a list, and returns their number. */
  private int propagate(int first, int from, int to, ClauseList open) {
    int count = 0;
    for (int start = from; start < to && value(first) <= 0; ) {
      boolean satisfied = false;
      int unknown = 0;
      int lastUnknown = 0;
      int i = start;
      for (int literal = cnf.at(i); literal != 0; literal = cnf.at(++i)) {
        satisfied |= value(literal) > 0;
        if (value(literal) == 0) {
          unknown++;
          lastUnknown = literal;
        }
      }
      if (!satisfied && unknown == 1) {
        assume(lastUnknown);
      } else if (!satisfied && unknown > 1) {
        open.add(first, start, i + 1);
        count++;
      }
      start = i + 1;
    }
    return count;
  }

  /** Sorts clauses into those that have a true literal, and the others. */
  public void separate(ClauseList clauses, ClauseList satisfied, ClauseList others) {
    for (int block = 0; block < clauses.blocks(); block++) {
      cnf.context().check();
      int first = clauses.first(block);
      int from = clauses.from(block);
      int to = clauses.to(block);
      if (value(first) > 0) {
        satisfied.add(first, from, to);
        continue;
      }
      for (int start = from; start < to; ) {
        boolean isSatisfied = false;
        int i = start;
        for (; cnf.at(i) != 0; i++) {
          isSatisfied |= value(cnf.at(i)) > 0;
        }
        (isSatisfied ? satisfied : others).add(first, start, i + 1);
        start = i + 1;
      }
    }
  }

  private int value(int literal) {
    return values[variables + literal];
  }
}
