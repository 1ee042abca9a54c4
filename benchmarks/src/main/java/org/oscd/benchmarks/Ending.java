package org.oscd.benchmarks;

/** How a job, or one call of a replay, ended. Its word is in the column "outcome". */
enum Ending {
  /** A search found a family, which was verified. */
  FOUND("found", Score.SOLVED),
  /** A search showed that there is no such family. */
  DOES_NOT_EXIST("does-not-exist", Score.SOLVED),
  /** A call gave a model, which was checked. */
  SATISFIABLE("satisfiable", Score.SOLVED),
  /** A call has no model, or a search showed that no family has the symmetry that it assumes. */
  UNSATISFIABLE("unsatisfiable", Score.SOLVED),
  /** A call used up its conflict budget, as it did when it was recorded. */
  OUT_OF_BUDGET("unknown", Score.SOLVED),
  /** A replay got through its file, and no answer was found to be wrong. */
  CONSISTENT("consistent", Score.SOLVED),
  /** A command of {@code large} succeeded. */
  DONE("done", Score.SOLVED),
  TIME_OUT("time-out", Score.UNSOLVED),
  /** The solver gave up before the time limit. */
  UNDECIDED("undecided", Score.UNSOLVED),
  /** A command of {@code large} failed. */
  FAILED("failed", Score.UNSOLVED),
  CRASHED("crashed", Score.UNSOLVED),
  WRONG("wrong", Score.UNSOLVED),
  /** The job was over before a solver was asked, as when a theorem settles a problem. */
  NO_CALL("no call", Score.NONE),
  BAD_FILE("bad file", Score.NONE);

  private enum Score {
    SOLVED,
    UNSOLVED,
    NONE
  }

  private final String word;
  private final Score score;

  Ending(String word, Score score) {
    this.word = word;
    this.score = score;
  }

  boolean isSolved() {
    return score == Score.SOLVED;
  }

  /** Says whether this tells anything about the contestant. */
  boolean isScored() {
    return score != Score.NONE;
  }

  /** Says whether this makes the run exit with 2. */
  boolean isFault() {
    return this == CRASHED || this == WRONG || this == BAD_FILE;
  }

  @Override
  public String toString() {
    return word;
  }
}
