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
 * Solves a layer greedily, then by sweeps, by negotiation and by a walk, each as far as it goes.
 */
final class MatchingLayerSolver {
  /** So many rounds of sweeps evict nobody, as most nodes then need no more than another try. */
  private static final int FREE_SWEEPS = 2;

  /** Sweeps end after so many rounds that match less than one in 32 of the nodes that are left. */
  private static final int PATIENT_SWEEPS = 10;

  /** Negotiation ends after so many rounds with no new low, or fewer on a small layer. */
  private static final long PATIENT_ROUNDS = 20_000;

  /** It gets so many more for each unmatched node. */
  private static final long PATIENT_ROUNDS_PER_HOLE = 50;

  /** The last hole is given up after so many moves for each node, at the least effort. */
  private static final long PATIENT_MOVES_PER_NODE = 4000;

  /** An outer layer that holds out is more likely to have no solution than to be hard. */
  private static final long PATIENT_OUTER_MOVES_PER_NODE = 1000;

  /** While there is no new low, a turn is bold once in so many moves for each node. */
  private static final long BOLD_MOVES_PER_NODE = 250;

  /** In the first layer the last holes are more often unable to meet than slow to. */
  private static final long BOLD_FIRST_MOVES_PER_NODE = 60;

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

  // The fewest unmatched nodes that negotiation, or then the walk, has had, and in which round.
  private int fewest;
  private long lastLow;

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
    if (solver.matchings.unmatched() > 0) {
      solver.negotiate();
    }
    int fewest = solver.matchings.unmatched() == 0 ? 0 : solver.walk(effort);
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

  private void negotiate() {
    Negotiation negotiation = new Negotiation(matchings, random);
    matchings.listen(negotiation);
    startCounting();
    while (fewest > 0
        && idle() < Math.min(PATIENT_ROUNDS, 4 * layer.nodes()) + PATIENT_ROUNDS_PER_HOLE * fewest
        && negotiation.serve()) {
      count(1, "negotiating");
    }
  }

  /** Holes meet the sooner, the more there are. So a layer that is far from solved fails soon. */
  private int walk(int effort) {
    long patience =
        (Integer.SIZE - Integer.numberOfLeadingZeros(effort))
            * (layer.isInner() ? PATIENT_MOVES_PER_NODE : PATIENT_OUTER_MOVES_PER_NODE)
            * layer.nodes();
    long caution =
        (layer.isFirst() ? BOLD_FIRST_MOVES_PER_NODE : BOLD_MOVES_PER_NODE) * layer.nodes();
    Walk walk = new Walk(matchings, random);
    matchings.listen(walk);
    startCounting();
    for (long lastBold = 0; fewest > 0 && idle() < patience / fewest; ) {
      boolean bold =
          matchings.unmatched() <= fewest + 1 && Math.min(idle(), rounds - lastBold) > caution;
      lastBold = bold ? rounds : lastBold;
      count(walk.turn(bold), "walking");
    }
    return fewest;
  }

  private void startCounting() {
    fewest = matchings.unmatched();
    lastLow = rounds;
  }

  private long idle() {
    return rounds - lastLow;
  }

  private void count(int more, String remark) {
    run.cancellation().check();
    run.countRounds(more);
    rounds += more;
    if (matchings.unmatched() < fewest) {
      startCounting();
    }
    if (isReportDue()) {
      report(fewest, remark);
    }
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
