package org.oscd.ipasir;

/** A satisfying assignment. It is a copy, and stays valid when the solver moves on. */
public final class Model {
  private final byte[] signs;

  Model(byte[] signs) {
    this.signs = signs;
  }

  /** Returns the highest variable that the solver had seen. */
  public int variables() {
    return signs.length - 1;
  }

  /** Says whether a literal is true. A variable that may take either value counts as false. */
  public boolean isTrue(int literal) {
    return (sign(literal) > 0) == (literal > 0);
  }

  /** Returns the sign of the value of the literal's variable, or 0 for "either". */
  int sign(int literal) {
    int variable = Solver.variableOf(literal);
    return variable < signs.length ? signs[variable] : 0;
  }
}
