package org.oscd.engine.layer.matching;

import java.util.SplittableRandom;
import org.oscd.engine.Event.State;
import org.oscd.engine.layer.Layer;

/**
 * Gives the holes that are left to {@link Negotiation}, and then to a {@link Walk}. Each goes on
 * for as long as it keeps lowering its record, the fewest left holes that it has had.
 *
 * <p>The patience of each trades the time that is lost on a layer with no solution against the risk
 * of giving up on one that has. The values were found by trial on the catalogue's searches.
 */
final class Endgame {
  /** Negotiation ends after so many rounds with no new record, or after so many for each node. */
  private static final long PATIENT_ROUNDS = 20_000;

  private static final long PATIENT_ROUNDS_PER_NODE = 4;

  /** It gets so many more for each hole, as a round serves only one. */
  private static final long PATIENT_ROUNDS_PER_HOLE = 50;

  /** In a tight layer, the walk gives a last hole up after so many moves for each node. */
  private static final long PATIENT_MOVES_PER_NODE = 4000;

  /** An outer layer that holds out is more likely to have no solution than to be hard. */
  private static final long PATIENT_OUTER_MOVES_PER_NODE = 1000;

  /**
   * A layer with fewer nodes gets no extra time for a late record. Its search loses little by going
   * back, and in Q_10 the extra time went to layers that were never solved.
   */
  private static final long WORTH_EXTRA_TIME_FROM = 4000;

  private final Matchings matchings;
  private final Layer layer;
  private final SplittableRandom random;
  private final LayerProgress progress;

  // The record of negotiation, or then of the walk, and the round in which it was set.
  private int fewest;
  private long recordRound;

  Endgame(Matchings matchings, SplittableRandom random, LayerProgress progress) {
    this.matchings = matchings;
    this.random = random;
    this.progress = progress;
    layer = matchings.layer;
  }

  /** Returns the last record, which is 0 if the layer is solved. */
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
    setRecord();
    while (fewest > 0
        && idleRounds() < patience + PATIENT_ROUNDS_PER_HOLE * fewest
        && negotiation.serve()) {
      count(1, State.NEGOTIATING);
    }
  }

  /**
   * The time until two holes meet falls as 1/k with k holes, so the patience is divided by k. A
   * layer that is far from solved thus fails soon. But a large layer gets twice as many rounds as
   * it took to set its record. The patience also grows with the logarithm of the effort.
   */
  private void walk(int effort) {
    long patience =
        (Integer.SIZE - Integer.numberOfLeadingZeros(effort))
            * (layer.levels().isTight() ? PATIENT_MOVES_PER_NODE : PATIENT_OUTER_MOVES_PER_NODE)
            * layer.nodes();
    int extra = layer.nodes() >= WORTH_EXTRA_TIME_FROM ? 2 : 0;
    Walk walk = new Walk(matchings, random);
    matchings.listen(walk);
    setRecord();
    while (fewest > 0 && idleRounds() < Math.max(patience / fewest, extra * recordRound)) {
      count(walk.turn(), State.WALKING);
    }
  }

  private void setRecord() {
    fewest = matchings.unmatched();
    recordRound = progress.rounds();
  }

  private long idleRounds() {
    return progress.rounds() - recordRound;
  }

  private void count(int rounds, State state) {
    progress.countRounds(rounds);
    if (matchings.unmatched() < fewest) {
      setRecord();
    }
    progress.reportIfDue(fewest, state);
  }
}
