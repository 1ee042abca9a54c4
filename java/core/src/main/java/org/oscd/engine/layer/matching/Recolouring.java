package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.oscd.engine.Event.State;
import org.oscd.engine.Shuffle;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.machine.Context;

/**
 * Solves the first layer of b_n almost-orthogonal SCDs of an even cube. That layer uses every edge,
 * so an unmatched node has no free arc to look for. This method has no unmatched nodes. It starts
 * from any split of the arcs among the members, as a {@link Colouring}, and removes the diamonds by
 * swapping two colours along cycles, which graph theory knows as Kempe changes.
 *
 * <p>It works in <em>passes</em> over the <em>faulty</em> arcs, those that are in a diamond.
 * Threads look for cycles side by side, and swap colours under the lock of the colouring.
 */
final class Recolouring {
  /**
   * How many colours stand for two members, who leave it open which of them has an arc. Each such
   * pair gives a faulty arc another way out, but claims four pairs of ends at a middle set where
   * its members will need two. From n = 14 to 22, two pairs took a third to a tenth fewer visits
   * than three.
   */
  private static final int PAIRS = 2;

  /** With fewer members, as in Q_10, this nearly always keeps a diamond. */
  private static final int FEWEST_MEMBERS = 7;

  // The first passes only remove diamonds, and leave about one in a thousand. From these passes on,
  // a diamond may be moved: by the faulty arc itself, then by another arc of its cycle, and then,
  // one time in so many, even if that adds one. Earlier starts only cost visits.
  private static final int MOVING_FROM = 32;
  private static final int RESCUING_FROM = 64;
  private static final int UPHILL_FROM = 256;
  private static final int UPHILL_ODDS = 16;

  /**
   * A try ends after so many passes that do not lower the number of faulty arcs. Nine runs in ten
   * from n = 14 on need fewer in all, and most others have a diamond that thousands do not move.
   */
  private static final int PATIENT_PASSES = 1000;

  /** After so many tries, the diamonds that are left go to the {@link Endgame}. */
  private static final int TRIES = 4;

  /** So many faulty arcs are one task for a thread. */
  private static final int ARCS_PER_TASK = 32;

  private final Colouring colouring;
  private final Context context;
  private final LayerProgress progress;

  /** Every faulty arc is in this list, once. So are some that have been mended since. */
  private final IntArrayList faulty = new IntArrayList();

  private final BitSet listed = new BitSet();

  /** The searches that no thread is using. Each holds some large arrays. */
  private final Deque<CycleSearch> idle = new ConcurrentLinkedDeque<>();

  private Recolouring(Layer layer, byte[][] slots, Context context, LayerProgress progress) {
    this.context = context;
    this.progress = progress;
    colouring = new Colouring(layer.graph(0), slots, PAIRS);
  }

  /** Says whether a layer is one that this method is for. */
  static boolean suits(Layer layer) {
    return layer.claims().hasEnds()
        && layer.claims().sharesSlots()
        && layer.levels().depth() == 0
        && layer.members() == Integer.bitCount(layer.graph(0).slots(0))
        && layer.members() >= FEWEST_MEMBERS;
  }

  /**
   * Returns for each member and left node its slot. If all tries fail, some diamonds are left.
   *
   * @param split a solution of the layer's slot claims alone
   */
  static byte[][] solve(
      Layer layer,
      byte[][] split,
      SplittableRandom random,
      Context context,
      LayerProgress progress) {
    byte[][] slots = split;
    boolean solved = false;
    for (int tries = 0; tries < TRIES && !solved; tries++) {
      // Each try pairs other members, which shakes up the surroundings of a diamond that was stuck.
      Collections.rotate(Arrays.asList(slots), 1);
      Recolouring recolouring = new Recolouring(layer, slots, context, progress);
      solved = recolouring.removeDiamonds(random);
      slots = recolouring.colouring.divide();
    }
    return slots;
  }

  private boolean removeDiamonds(SplittableRandom random) {
    IntArrayList found = new IntArrayList();
    for (int left = 0; left < colouring.graph.newSets(); left++) {
      context.check();
      for (int slot = 0; slot < colouring.degree; slot++) {
        listDiamonds(Arc.of(left, slot), found);
      }
    }
    int fewest = Integer.MAX_VALUE;
    int[] arcs = stillFaulty();
    int pass = 0;
    for (int record = 0; arcs.length > 0 && pass - record < PATIENT_PASSES; pass++) {
      if (arcs.length < fewest) {
        fewest = arcs.length;
        record = pass;
      }
      Shuffle.range(arcs, 0, arcs.length, random);
      pass(arcs, pass, random);
      arcs = stillFaulty();
    }
    return arcs.length == 0;
  }

  private void listDiamonds(int arc, IntArrayList found) {
    found.elementsCount = 0;
    if (colouring.diamonds(arc, colouring.colour(arc), found) > 0) {
      found.add(arc);
    }
    for (int k = 0; k < found.size(); k++) {
      if (!listed.get(colouring.index(found.get(k)))) {
        listed.set(colouring.index(found.get(k)));
        faulty.add(found.get(k));
      }
    }
  }

  private int[] stillFaulty() {
    int kept = 0;
    for (int arc : faulty.toArray()) {
      context.check();
      if (colouring.diamonds(arc, colouring.colour(arc), null) > 0) {
        faulty.set(kept++, arc);
      } else {
        listed.clear(colouring.index(arc));
      }
    }
    faulty.elementsCount = kept;
    return faulty.toArray();
  }

  private void pass(int[] arcs, int pass, SplittableRandom random) {
    int tasks = (arcs.length + ARCS_PER_TASK - 1) / ARCS_PER_TASK;
    long seed = random.nextLong();
    context.each(
        tasks,
        task -> {
          CycleSearch search = idle.poll();
          search = search != null ? search : new CycleSearch(colouring);
          SplittableRandom own = new SplittableRandom(seed + task);
          int rounds = 0;
          for (int k = task; k < arcs.length; k += tasks, rounds++) {
            mend(arcs[k], pass, search, own);
          }
          idle.push(search);
          synchronized (progress) {
            progress.countRounds(rounds);
            progress.reportIfDue(arcs.length, State.RECOLOURING);
          }
        });
  }

  /** Tries to give a faulty arc another colour, which is picked at random. */
  private void mend(int arc, int pass, CycleSearch search, SplittableRandom random) {
    int own = colouring.colour(arc);
    int other = random.nextInt(colouring.count());
    if (other == own || Math.min(own, other) >= colouring.pairs) {
      return;
    }
    int before = colouring.diamonds(arc, own, null);
    boolean uphill = pass >= UPHILL_FROM && random.nextInt(UPHILL_ODDS) == 0;
    int allowed = before + (uphill ? 1 : pass >= MOVING_FROM ? 0 : -1);
    if (before == 0 || colouring.diamonds(arc, other, null) > allowed) {
      return;
    }
    int rescues = pass >= RESCUING_FROM && random.nextBoolean() ? (uphill ? 3 : 1) : 0;
    IntArrayList cycle = search.find(arc, own, other, rescues, random);
    if (!cycle.isEmpty()) {
      swap(cycle, own, other, uphill ? 1 : 0);
    }
  }

  /** Swaps two colours on a cycle, unless that adds more than so many diamonds. */
  private void swap(IntArrayList cycle, int own, int other, int mostAdded) {
    synchronized (colouring) {
      for (int k = 0; k < cycle.size(); k++) {
        if (colouring.colour(cycle.get(k)) != (k % 2 == 0 ? own : other)) {
          return; // Another thread has changed it.
        }
      }
      int added = 0;
      for (int k = 0; k < cycle.size(); k++) {
        int arc = cycle.get(k);
        added -= colouring.diamonds(arc, colouring.colour(arc), null);
        colouring.paint(arc, k % 2 == 0 ? other : own);
        added += colouring.diamonds(arc, colouring.colour(arc), null);
      }
      IntArrayList found = new IntArrayList();
      for (int k = 0; k < cycle.size(); k++) {
        if (added > mostAdded) {
          colouring.paint(cycle.get(k), k % 2 == 0 ? own : other);
        } else {
          listDiamonds(cycle.get(k), found);
        }
      }
    }
  }
}
