package org.oscd.search.matching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.machine.Workers;
import org.oscd.search.growth.Layer;
import org.oscd.search.growth.Pace;
import org.oscd.search.run.Run;

/**
 * Solves a layer greedily as far as that goes, then by sweeps, and negotiates over what they leave.
 */
final class MatchingLayerSolver {
  /**
   * A layer has stalled after this many rounds for each node with no new low, at the least effort.
   */
  private static final long ROUNDS_PER_NODE = 20;

  /** So many rounds of sweeps evict nobody, as most nodes then need no more than another try. */
  private static final int FREE_SWEEPS = 2;

  /** Sweeps end after so many rounds that match less than one in 32 of the nodes that are left. */
  private static final int PATIENT_SWEEPS = 10;

  /** While there is no new low, one node is kicked after so many rounds for each unmatched one. */
  private static final long ROUNDS_PER_KICK_AND_NODE = 200;

  private static final long LEAST_ROUNDS_PER_KICK = 10_000;

  private static final long NANOS_PER_REPORT = 2_000_000_000L;

  private final Layer layer;
  private final Matchings matchings;
  private final SplittableRandom random;
  private final SplittableRandom[] randoms;
  private final long[][] reached;
  private final Run run;
  private final Pace pace;
  private final Deque<Sweep> idle = new ArrayDeque<>();
  private long lastReport = System.nanoTime();
  private long rounds;

  private MatchingLayerSolver(Layer layer, SplittableRandom random, Run run, Pace pace) {
    this.layer = layer;
    this.random = random;
    this.run = run;
    this.pace = pace;
    matchings = new Matchings(layer);
    reached = new long[layer.members()][];
    randoms = new SplittableRandom[layer.members()];
    for (int i = 0; i < randoms.length; i++) {
      randoms[i] = random.split();
      reached[i] = new long[(layer.graph(i).rights() >>> 6) + 1];
    }
  }

  /** See {@link LayerSolver#solve}. */
  static Optional<byte[][]> solve(
      Layer layer, int effort, SplittableRandom random, Run run, Pace pace) {
    MatchingLayerSolver solver = new MatchingLayerSolver(layer, random, run, pace);
    if (layer.isRegular()) {
      solver.completeInTurn();
    } else {
      solver.sweepTogether();
    }
    int fewest = solver.matchings.unmatched() == 0 ? 0 : solver.negotiate(effort);
    solver.report(fewest, fewest == 0 ? "solved" + pace.timeLeft(1) : "stalled");
    return fewest == 0 ? Optional.of(solver.matchings.slotAt) : Optional.empty();
  }

  /** Members that are completed side by side need edges to spare, which the last two lack. */
  private void completeInTurn() {
    int early = Math.max(0, layer.members() - 2);
    Workers.with(
        Math.min(Workers.count(), Math.max(1, layer.members() / 4)),
        () -> Workers.map(early, this::complete));
    for (int i = 0; i < layer.members(); i++) {
      complete(i);
    }
  }

  private int complete(int i) {
    if (matchings.unmatched(i) == layer.graph(i).lefts()) {
      start(i);
    }
    for (int before = Integer.MAX_VALUE;
        matchings.unmatched(i) > 0 && matchings.unmatched(i) < before; ) {
      before = matchings.unmatched(i);
      sweep(i, false);
      reportNowAndThen(matchings.unmatched(), 1 - (double) matchings.unmatched() / layer.nodes());
    }
    return matchings.unmatched(i);
  }

  private void sweepTogether() {
    Workers.each(layer.members(), this::start);
    int fewest = matchings.unmatched();
    for (int round = 0, poor = 0; fewest > 0 && poor < PATIENT_SWEEPS; round++) {
      boolean evicting = round >= FREE_SWEEPS;
      Workers.each(
          layer.members(),
          i -> {
            sweep(i, evicting);
            reportNowAndThen(
                matchings.unmatched(),
                1 - Math.log1p(matchings.unmatched()) / Math.log1p((double) layer.nodes()));
          });
      int now = matchings.unmatched();
      poor = now < fewest - fewest / 32 ? 0 : poor + 1;
      fewest = poor == 0 ? now : fewest;
    }
  }

  private void start(int i) {
    run.cancellation().check();
    new Greedy(matchings, i, randoms[i]).run();
  }

  private void sweep(int i, boolean evicting) {
    run.cancellation().check();
    if (matchings.unmatched(i) > 0) {
      Sweep sweep;
      synchronized (idle) {
        sweep = idle.isEmpty() ? new Sweep(matchings, reached) : idle.pop();
      }
      sweep.run(i, evicting, randoms[i]);
      synchronized (idle) {
        idle.push(sweep);
      }
    }
  }

  /** Returns the fewest unmatched nodes that there were. */
  private int negotiate(int effort) {
    // Negotiation that has come to rest seldom moves again, so many short tries beat a few long
    // ones.
    long patience =
        (Integer.SIZE - Integer.numberOfLeadingZeros(effort)) * ROUNDS_PER_NODE * layer.nodes();
    Negotiation negotiation = new Negotiation(matchings, random);
    int fewest = negotiation.unmatched();
    for (long deadline = patience; fewest > 0 && rounds < deadline && negotiation.serve(); ) {
      run.cancellation().check();
      run.countRounds(1);
      long idle = rounds - (deadline - patience) + 1;
      if (negotiation.unmatched() >= fewest
          && idle % Math.max(LEAST_ROUNDS_PER_KICK, ROUNDS_PER_KICK_AND_NODE * fewest) == 0) {
        negotiation.kick();
      }
      if (negotiation.unmatched() < fewest) {
        fewest = negotiation.unmatched();
        deadline = rounds + patience;
      }
      if (++rounds % 16 == 0 && isReportDue()) {
        report(fewest, "negotiating");
      }
    }
    return fewest;
  }

  private synchronized boolean isReportDue() {
    long now = System.nanoTime();
    if (now - lastReport < NANOS_PER_REPORT) {
      return false;
    }
    lastReport = now;
    return true;
  }

  private void reportNowAndThen(int unmatched, double part) {
    if (isReportDue()) {
      report(unmatched, "sweeping" + pace.timeLeft(part));
    }
  }

  private void report(int unmatched, String remark) {
    run.reporter().reportMatching(layer.name(), layer.nodes(), unmatched, rounds, remark);
  }
}
