package org.oscd.cli;

import org.oscd.search.Outcome;

/** The exit codes. */
final class Exit {
  /** Found, or holds. */
  static final int YES = 0;

  /** Does not hold, or provably does not exist. */
  static final int NO = 1;

  /** Bad usage, unreadable input, or a fault of the machine or the solver. */
  static final int ERROR = 2;

  static final int UNDECIDED = 3;

  /** A fault in oscd itself. */
  static final int BUG = 70;

  private Exit() {}

  static int of(Outcome outcome) {
    return switch (outcome) {
      case FOUND -> YES;
      case DOES_NOT_EXIST -> NO;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
