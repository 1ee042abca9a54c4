package org.oscd.engine.layer.matching;

import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import org.oscd.engine.Event.State;
import org.oscd.engine.layer.Layer;
import org.oscd.machine.Context;

/**
 * Matches all the nodes that a {@link Greedy} start and {@link Sweep}s can.
 *
 * <p>First the members are started <em>in turn</em>, and each is swept at once. That is cheap while
 * the later members have taken nothing, as most arcs are then free. The last few are only started.
 * Then all that have holes are swept in <em>rounds</em>, for as long as that gains.
 */
final class Sweeping {
  /**
   * So many members are left to the rounds, where each gains from the edges that the others' holes
   * leave free. In edge-disjoint (23,12), 3 to 5 were about equally good, and fewer were far worse.
   */
  private static final int LAST_MEMBERS = 4;

  /** A member gets so many sweeps in its turn. Those leave it hardly a hole. */
  private static final int SWEEPS_IN_TURN = 3;

  /** In so many rounds no hole may escape, as most holes then need no more than another try. */
  private static final int FREE_ROUNDS = 3;

  /**
   * The rounds end when so many of them together have filled less than one hole in 32. Fewer would
   * leave more to negotiation, which is slower for many holes but surer for the last ones.
   */
  private static final int PATIENT_ROUNDS = 10;

  private final Matchings matchings;
  private final Layer layer;
  private final Context context;
  private final LayerProgress progress;
  private final StopBalance balance;

  /** Each member has randomness of its own, so that threads need not share any. */
  private final SplittableRandom[] randoms;

  /** The sweeps that no thread is using. Each holds some large arrays. */
  private final Deque<Sweep> idle = new ConcurrentLinkedDeque<>();

  Sweeping(Matchings matchings, SplittableRandom random, Context context, LayerProgress progress) {
    this.matchings = matchings;
    this.context = context;
    this.progress = progress;
    layer = matchings.layer;
    balance = new StopBalance(layer);
    randoms = new SplittableRandom[layer.members()];
    Arrays.setAll(randoms, i -> random.split());
  }

  void run() {
    // Members whose turns come side by side need edges to spare.
    int sideBySide = Math.min(context.threads(), Math.max(1, layer.members() / 4));
    int early = Math.max(0, layer.members() - (layer.isRegular() ? 2 : LAST_MEMBERS));
    context
        .withThreads(sideBySide)
        .each(early, i -> start(i, layer.isRegular() ? Integer.MAX_VALUE : SWEEPS_IN_TURN));
    if (layer.isRegular()) {
      // Each member can be completed in what the others leave, unless one of those is unfinished.
      for (int i = 0; i < layer.members(); i++) {
        if (i < early) {
          sweepWhileGaining(i, Integer.MAX_VALUE);
        } else {
          start(i, Integer.MAX_VALUE);
        }
      }
    } else {
      context.each(layer.members() - early, k -> start(early + k, 0));
    }
    sweepInRounds();
  }

  private void start(int i, int sweeps) {
    Matching matching = matchings.member(i);
    new Greedy(matchings, matching, randoms[i])
        .run(balance.pick(matching.graph, randoms[i]), context);
    progress.reportIfDue(matchings.unmatched(), State.SWEEPING);
    sweepWhileGaining(i, sweeps);
    balance.count(matching);
  }

  private void sweepWhileGaining(int i, int most) {
    int sweeps = 0;
    while (sweeps < most && sweep(i, false) > 0) {
      sweeps++;
    }
  }

  private void sweepInRounds() {
    int fewest = matchings.unmatched();
    for (int round = 0, poor = 0; fewest > 0 && poor < PATIENT_ROUNDS; round++) {
      // An escape adds a hole, so the last round has none.
      boolean evicting = round >= FREE_ROUNDS && poor + 1 < PATIENT_ROUNDS;
      int[] order = orderOfRound();
      context.each(order.length, k -> sweep(order[k], evicting));
      int now = matchings.unmatched();
      poor = now < fewest - fewest / 32 ? 0 : poor + 1;
      fewest = poor == 0 ? now : fewest;
    }
  }

  /**
   * A round lasts until its last sweep ends, and a few members have most of the holes. So threads
   * begin with those, and fill the time that is left with short sweeps. In the second layer of
   * edge-disjoint (27,14), that takes a fifth or more off the rounds of two threads. One thread
   * waits for nobody, so it takes the members in their own order. The catalogue's checksums rest on
   * that.
   */
  private int[] orderOfRound() {
    return IntStream.range(0, layer.members())
        .boxed()
        .sorted(comparingInt(i -> context.threads() > 1 ? -matchings.member(i).unmatched : i))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns the number of paths found. */
  private int sweep(int i, boolean evicting) {
    if (matchings.member(i).unmatched == 0) {
      return 0;
    }
    Sweep sweep = idle.poll();
    sweep = sweep != null ? sweep : new Sweep(matchings, context);
    int paths = sweep.run(matchings.member(i), evicting, randoms[i]);
    idle.push(sweep);
    progress.reportIfDue(matchings.unmatched(), State.SWEEPING);
    return paths;
  }
}
