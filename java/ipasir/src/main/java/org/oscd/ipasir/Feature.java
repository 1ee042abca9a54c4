package org.oscd.ipasir;

/** An optional ability of a solver. Each constant links to the call that needs it. */
public enum Feature {
  /** {@link Solver#setLearn}. */
  LEARN(1),
  /** {@link Solver#setPhases}. */
  PHASES(2),
  /** {@link Solver#setSeed}. */
  SEED(4),
  /** {@link Solver#setOption}. */
  OPTIONS(8),
  /** {@link Solver#setConflictBudget}. */
  CONFLICT_BUDGET(16),
  /** {@link Solver#traceProof}. */
  PROOF(32);

  /** This feature's bit in the result of {@code shim_features}. */
  final int bit;

  Feature(int bit) {
    this.bit = bit;
  }
}
