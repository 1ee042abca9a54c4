package org.oscd.engine.layer.matching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.SplittableRandom;
import org.oscd.engine.Event.State;
import org.oscd.engine.Run;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.Pace;
import org.oscd.machine.Workers;

/**
 * Solves a layer greedily as far as that goes, then by sweeps, and leaves the rest to the endgame.
 */
final class Sweeping {
  /** So many rounds of sweeps evict nobody, as most nodes then need no more than another try. */
  private static final int FREE_SWEEPS = 2;

  /** Sweeps end after so many rounds that match less than one in 32 of the nodes that are left. */
  private static final int PATIENT_SWEEPS = 10;

  private final Layer layer;
  private final Matchings matchings;

  private final SplittableRandom[] randoms;
  private final long[][] reached;
  private final Run run;
  private final Pace pace;
  private final Deque<Sweep> idle = new ArrayDeque<>();
  private final LayerReports reports;

  private Sweeping(Layer layer, SplittableRandom random, Run run, Pace pace) {
    this.layer = layer;
    reports = new LayerReports(layer, run);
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
    Sweeping solver = new Sweeping(layer, random, run, pace);
    if (layer.isRegular()) {
      solver.completeInTurn();
    } else {
      solver.sweepTogether();
    }
    int fewest = new Endgame(solver.matchings, random, solver.reports).play(effort);
    solver.reports.report(
        fewest,
        fewest == 0 ? State.SOLVED : State.STALLED,
        fewest == 0 ? pace.outlook(1) : Pace.UNKNOWN);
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
      reportNowAndThen(1 - (double) matchings.unmatched() / layer.nodes());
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
                1 - Math.log1p(matchings.unmatched()) / Math.log1p((double) layer.nodes()));
          });
      int now = matchings.unmatched();
      poor = now < fewest - fewest / 32 ? 0 : poor + 1;
      fewest = poor == 0 ? now : fewest;
    }
  }

  private void start(int i) {
    run.context().check();
    new Greedy(matchings, i, randoms[i]).run();
  }

  private void sweep(int i, boolean evicting) {
    run.context().check();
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

  private void reportNowAndThen(double part) {
    if (reports.isDue()) {
      reports.report(matchings.unmatched(), State.SWEEPING, pace.outlook(part));
    }
  }
}
