package org.oscd.cnf;

/** The literals that follow from some assumed ones by unit clauses. Contradictions are ignored. */
public final class Propagation {
  private final Cnf cnf;
  private final byte[] signs;

  public Propagation(Cnf cnf) {
    this.cnf = cnf;
    signs = new byte[cnf.variables() + 1];
  }

  public void assume(int literal) {
    signs[Math.abs(literal)] = (byte) Integer.signum(literal);
  }

  /**
   * Propagates over the clauses that start at these indices, which it overwrites. Returns how many
   * of the clauses keep a choice.
   */
  public int run(int[] starts) {
    int count = starts.length;
    for (boolean changed = true; changed; ) {
      changed = false;
      int left = 0;
      for (int k = 0; k < count; k++) {
        if (satisfies(starts[k])) {
          continue;
        }
        int open = 0;
        int last = 0;
        for (int i = starts[k]; cnf.at(i) != 0; i++) {
          if (signs[Math.abs(cnf.at(i))] == 0) {
            open++;
            last = cnf.at(i);
          }
        }
        if (open == 1) {
          assume(last);
          changed = true;
        } else if (open > 1) {
          starts[left++] = starts[k];
        }
      }
      count = left;
    }
    return count;
  }

  /** Says whether the clause that starts at an index has a true literal. */
  public boolean satisfies(int start) {
    for (int i = start; cnf.at(i) != 0; i++) {
      if (cnf.at(i) * signs[Math.abs(cnf.at(i))] > 0) {
        return true;
      }
    }
    return false;
  }
}
