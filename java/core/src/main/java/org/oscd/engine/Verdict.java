package org.oscd.engine;

import org.oscd.cube.Family;

/** How a run ended. */
public sealed interface Verdict {
  /** A family, which has yet to be verified. */
  record Found(Family family) implements Verdict {}

  /** A complete argument shows that there is no such family. */
  record Impossible(String reason) implements Verdict {}

  /** There is no such family among those that the engine looks at, but there may be others. */
  record Restricted(String reason) implements Verdict {}

  /** The run ended before it had an answer. */
  enum Stopped implements Verdict {
    SOLVER_GAVE_UP,
    TIME_LIMIT,
    INTERRUPTED
  }
}
