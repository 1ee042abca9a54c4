package org.oscd.search;

/** Why a search ended {@linkplain Outcome#UNDECIDED undecided}. */
public enum StopReason {
  /** Its time was up. */
  TIME_LIMIT,
  /** The thread that ran it was interrupted. */
  INTERRUPTED,
  /** The SAT solver ended without an answer, as one does that has a time limit of its own. */
  SOLVER_GAVE_UP,
  /** There is no such family with the symmetry that was imposed, but there may be one without. */
  RESTRICTED
}
