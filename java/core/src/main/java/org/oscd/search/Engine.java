package org.oscd.search;

import java.util.Locale;

/** A method of searching. */
public enum Engine {
  /**
   * The fastest route; or, where a solver is named, the fastest that uses it. When extending or
   * counting in a small cube, the exact engine gets a share too, so that the search can end.
   */
  AUTO,
  /** Layer by layer, with negotiated matchings. It needs no solver. */
  MATCHING,
  /** Layer by layer, with a SAT formula for each. */
  LAYERED,
  /** The paper's formula on the necklace poset. */
  PAPER,
  /** One formula for the whole cube. It alone can refute. */
  EXACT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
