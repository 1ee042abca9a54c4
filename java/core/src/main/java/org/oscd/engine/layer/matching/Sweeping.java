package org.oscd.engine.layer.matching;

import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.oscd.engine.Event.State;
import org.oscd.engine.layer.Layer;
import org.oscd.machine.Context;

/**
 * Starts each member's matching greedily, and then sweeps the members for as long as that gains.
 */
final class Sweeping {
  /** So many rounds of sweeps evict nobody, as most holes then need no more than another try. */
  private static final int FREE_ROUNDS = 3;

  /** Sweeping ends after so many rounds that fill less than one in 32 of the holes. */
  private static final int PATIENT_ROUNDS = 10;

  private final Matchings matchings;
  private final Layer layer;
  private final Context context;
  private final LayerProgress progress;

  /** Each member has randomness of its own, so that threads need not share any. */
  private final SplittableRandom[] randoms;

  /** The sweeps that no thread is using. Each holds some large arrays. */
  private final Deque<Sweep> idle = new ConcurrentLinkedDeque<>();

  Sweeping(Matchings matchings, SplittableRandom random, Context context, LayerProgress progress) {
    this.matchings = matchings;
    this.context = context;
    this.progress = progress;
    layer = matchings.layer;
    randoms = new SplittableRandom[layer.members()];
    Arrays.setAll(randoms, i -> random.split());
  }

  void run() {
    if (layer.isRegular()) {
      completeInTurn();
    } else {
      sweepInRounds();
    }
  }

  /**
   * In a regular layer each member can be completed after the other, with no eviction. Members that
   * are completed side by side need edges to spare, which the last two lack.
   */
  private void completeInTurn() {
    int side = Math.min(context.threads(), Math.max(1, layer.members() / 4));
    context.withThreads(side).each(Math.max(0, layer.members() - 2), this::complete);
    for (int i = 0; i < layer.members(); i++) {
      complete(i);
    }
  }

  private void complete(int i) {
    Matching matching = matchings.member(i);
    if (matching.unmatched == matching.graph.lefts()) {
      start(i);
    }
    for (boolean gaining = true; gaining && matching.unmatched > 0; ) {
      gaining = sweep(i, false) > 0;
    }
  }

  private void sweepInRounds() {
    context.each(layer.members(), this::start);
    int fewest = matchings.unmatched();
    for (int round = 0, poor = 0; fewest > 0 && poor < PATIENT_ROUNDS; round++) {
      // An escape adds a hole, so the last round has none.
      boolean evicting = round >= FREE_ROUNDS && poor + 1 < PATIENT_ROUNDS;
      context.each(
          layer.members(),
          i -> {
            if (matchings.member(i).unmatched > 0) {
              sweep(i, evicting);
            }
          });
      int now = matchings.unmatched();
      poor = now < fewest - fewest / 32 ? 0 : poor + 1;
      fewest = poor == 0 ? now : fewest;
    }
  }

  private void start(int i) {
    new Greedy(matchings, matchings.member(i), randoms[i]).run(context);
    progress.reportIfDue(matchings.unmatched(), State.SWEEPING);
  }

  /** Returns the number of paths found. */
  private int sweep(int i, boolean evicting) {
    Sweep sweep = idle.poll();
    sweep = sweep != null ? sweep : new Sweep(matchings, context);
    int paths = sweep.run(matchings.member(i), evicting, randoms[i]);
    idle.push(sweep);
    progress.reportIfDue(matchings.unmatched(), State.SWEEPING);
    return paths;
  }
}
