package org.oscd.engine;

import org.oscd.cube.Family;

/** What an engine concluded. A family in it has yet to be verified. */
public sealed interface Verdict {
  record Found(Family family) implements Verdict {}

  /** The conclusion of a complete argument. */
  record Impossible(String reason) implements Verdict {}

  record Undecided(String reason) implements Verdict {}
}
