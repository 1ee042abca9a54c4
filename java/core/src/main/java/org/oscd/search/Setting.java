package org.oscd.search;

import static org.oscd.search.Engine.EXACT;
import static org.oscd.search.Engine.LAYERED;
import static org.oscd.search.Engine.MATCHING;
import static org.oscd.search.Engine.PAPER;

import java.util.List;
import java.util.Locale;

/** The choices that can be made for a search, each with the engines that take it. */
enum Setting {
  SOLVER(LAYERED, PAPER, EXACT),
  EXTEND(MATCHING, LAYERED, EXACT),
  PAIRS(MATCHING, LAYERED, PAPER),
  ROTATE(MATCHING, LAYERED),
  PAIRING(MATCHING, LAYERED),
  GROUP(MATCHING, LAYERED),
  GROUP_TO(MATCHING, LAYERED),
  CHECKPOINT(MATCHING, LAYERED),
  FIX(PAPER),
  IMPROVED(PAPER),
  SCHEDULE(PAPER),
  PROOF(EXACT),
  COUNT(MATCHING, LAYERED, PAPER, EXACT);

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes a list that cannot change.
  final List<Engine> engines;

  Setting(Engine... engines) {
    this.engines = List.of(engines);
  }

  /** Returns the name of its flag, without the dashes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
