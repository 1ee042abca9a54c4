package org.oscd.ipasir.dimacs;

/** What a solver's answer, or a trace, says of a formula. */
public enum Status {
  SATISFIABLE,
  UNSATISFIABLE,
  /** The solver gave up. */
  UNKNOWN
}
