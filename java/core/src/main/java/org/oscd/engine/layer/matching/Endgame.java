package org.oscd.engine.layer.matching;

import java.util.SplittableRandom;
import org.oscd.engine.Event.State;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.Pace;

/**
 * Gives the nodes that sweeps leave unmatched to negotiation, and then to a walk. Each goes on
 * while it keeps reaching a new low of unmatched nodes.
 */
final class Endgame {
  /** Negotiation ends after so many rounds with no new low, or after so many for each node. */
  private static final long PATIENT_ROUNDS = 20_000;

  private static final long PATIENT_ROUNDS_PER_NODE = 4;

  /** It gets so many more for each unmatched node. */
  private static final long PATIENT_ROUNDS_PER_HOLE = 50;

  /** The walk gives the last hole up after so many moves for each node, at the least effort. */
  private static final long PATIENT_MOVES_PER_NODE = 4000;

  /** An outer layer that holds out is more likely to have no solution than to be hard. */
  private static final long PATIENT_OUTER_MOVES_PER_NODE = 1000;

  private final Matchings matchings;
  private final Layer layer;
  private final SplittableRandom random;
  private final LayerReports reports;

  // The low of negotiation, or then of the walk, and the round in which it was reached.
  private int fewest;
  private long lastLow;

  Endgame(Matchings matchings, SplittableRandom random, LayerReports reports) {
    this.matchings = matchings;
    this.random = random;
    this.reports = reports;
    layer = matchings.layer;
  }

  /** Returns the last low, which is 0 if the layer is solved. */
  int play(int effort) {
    if (matchings.unmatched() > 0) {
      negotiate();
    }
    if (matchings.unmatched() > 0) {
      walk(effort);
    }
    return fewest;
  }

  private void negotiate() {
    long patience = Math.min(PATIENT_ROUNDS, PATIENT_ROUNDS_PER_NODE * layer.nodes());
    Negotiation negotiation = new Negotiation(matchings, random);
    matchings.listen(negotiation);
    markLow();
    while (fewest > 0
        && idle() < patience + PATIENT_ROUNDS_PER_HOLE * fewest
        && negotiation.serve()) {
      count(1, State.NEGOTIATING);
    }
  }

  /**
   * Holes meet the sooner, the more there are. So a layer that is far from solved fails soon. But a
   * low that took long to reach is not given up in less than twice that time.
   */
  private void walk(int effort) {
    long patience =
        (Integer.SIZE - Integer.numberOfLeadingZeros(effort))
            * (layer.isInner() ? PATIENT_MOVES_PER_NODE : PATIENT_OUTER_MOVES_PER_NODE)
            * layer.nodes();
    Walk walk = new Walk(matchings, random);
    matchings.listen(walk);
    markLow();
    while (fewest > 0 && idle() < Math.max(patience / fewest, 2 * lastLow)) {
      count(walk.turn(), State.WALKING);
    }
  }

  private void markLow() {
    fewest = matchings.unmatched();
    lastLow = reports.rounds();
  }

  private long idle() {
    return reports.rounds() - lastLow;
  }

  private void count(int rounds, State state) {
    reports.countRounds(rounds);
    if (matchings.unmatched() < fewest) {
      markLow();
    }
    if (reports.isDue()) {
      reports.report(fewest, state, Pace.UNKNOWN);
    }
  }
}
