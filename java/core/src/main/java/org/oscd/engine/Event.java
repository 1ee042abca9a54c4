package org.oscd.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.oscd.symmetry.Permutation;

/** Something that a run tells of its progress. The package {@code search} puts it into words. */
public sealed interface Event {
  /** Where the work on a formula or a layer stands. */
  enum State {
    BUILT,
    SOLVING,
    REFINING,
    SWEEPING,
    RECOLOURING,
    NEGOTIATING,
    WALKING,
    SOLVED,
    /** What earlier steps chose leaves this one no solution. */
    DEAD_END,
    /** The solver has used up the conflicts that it was allowed. */
    OUT_OF_BUDGET,
    /** The number of unmatched nodes has stopped falling. */
    STALLED
  }

  /**
   * The state of a formula on a SAT solver.
   *
   * @param step which formula it is, such as "levels 4,7"
   * @param rounds how often a model was turned down
   */
  record OfFormula(String step, State state, long variables, long clauses, long rounds)
      implements Event {}

  /**
   * The state of a layer in the matching engine.
   *
   * @param rounds the steps of its local searches
   */
  record OfLayer(String step, State state, long nodes, long unmatched, long rounds, Outlook outlook)
      implements Event {}

  /**
   * How far a whole search is, provided that none of its layers fails.
   *
   * @param done the share of the work, from 0 to 1
   */
  record Outlook(double done, Optional<Duration> timeLeft) {}

  /**
   * A layer engine starts again from the middle of the cube.
   *
   * @param generators those of the group that it now imposes; none if that is a plain rotation
   * @param order the order of that group or rotation
   */
  record Restart(List<Permutation> generators, int order) implements Event {}

  /** A layer engine goes on from a checkpoint that has so many of the layers. */
  record Resumed(int finished, int layers) implements Event {}

  /** The exact engine has sorted so many splits of the middle level of Q_6 into classes. */
  record Classified(int classes, int splits, boolean finished) implements Event {}

  /** The solver ignores requests to stop. */
  record UnstoppableSolver() implements Event {}
}
