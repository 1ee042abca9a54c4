package org.oscd.ipasir;

/** The outcome of {@link Solver#solve}. */
public enum Result {
  SATISFIABLE,
  UNSATISFIABLE,
  /** The solve was interrupted or ran out of its budget. */
  UNKNOWN
}
