package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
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
 * <p>It works in <em>passes</em> over the <em>faulty</em> arcs, those that are in a diamond. Each
 * pair's colour can have a thread, which looks for cycles by itself and swaps under a lock.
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

  /**
   * One search for cycles has a root for every so many nodes of a member, which makes its cost for
   * each root the same in all cubes. With more roots each costs less, but the arcs of one swap more
   * often make new diamonds with each other. For n = 24, the values 1,000, 150, 50 and 15 took 39,
   * 22, 29 and 37 s.
   */
  private static final int NODES_PER_ROOT = 200;

  /** A pass over fewer faulty arcs is too short to be worth starting a thread. This is a guess. */
  private static final int SHARED_FROM = 1000;

  private final Colouring colouring;
  private final Context context;
  private final LayerProgress progress;

  /** Every faulty arc is in this list, once. So are some that have been mended since. */
  private final IntArrayList faulty = new IntArrayList();

  private final BitSet listed = new BitSet();

  /** A search for each pair's colour. */
  private final CycleSearch[] searches = new CycleSearch[PAIRS];

  /** How many arcs were faulty when this pass began, which is what progress shows. */
  private int faultyAtStart;

  private Recolouring(Layer layer, byte[][] slots, Context context, LayerProgress progress) {
    this.context = context;
    this.progress = progress;
    colouring = new Colouring(layer.graph(0), slots, PAIRS);
    Arrays.setAll(searches, unused -> new CycleSearch(colouring));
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
      faultyAtStart = arcs.length;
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

  /** Has each faulty arc pick a colour at random, and tries to give it that. */
  private void pass(int[] arcs, int pass, SplittableRandom random) {
    int colours = colouring.count();
    // At [p][c], the arcs that are to change between a pair's colour p and a higher colour c.
    IntArrayList[][] wishes = new IntArrayList[PAIRS][colours];
    for (IntArrayList[] row : wishes) {
      Arrays.setAll(row, unused -> new IntArrayList());
    }
    for (int arc : arcs) {
      int own = colouring.colour(arc);
      int other = random.nextInt(colours);
      if (other != own && Math.min(own, other) < PAIRS) {
        wishes[Math.min(own, other)][Math.max(own, other)].add(arc);
      }
    }
    for (int pair = 0; pair < PAIRS; pair++) {
      for (int other = pair + 1; other < PAIRS; other++) {
        mend(wishes[pair][other], pair, other, pass, random);
      }
    }
    Context threads = arcs.length < SHARED_FROM ? context.withThreads(1) : context;
    for (int turn = 0; turn < colours - PAIRS; turn++) {
      // In each turn the pairs take different single colours, so no two threads share a colour.
      int shift = turn;
      long seed = random.nextLong();
      threads.each(
          PAIRS,
          pair -> {
            int other = PAIRS + (shift + pair) % (colours - PAIRS);
            mend(wishes[pair][other], pair, other, pass, new SplittableRandom(seed + pair));
          });
    }
  }

  /** Tries to change some arcs from one of two colours to the other. */
  private void mend(IntArrayList arcs, int pair, int other, int pass, SplittableRandom random) {
    int most = pass >= MOVING_FROM ? 1 : 1 + colouring.graph.nodes() / NODES_PER_ROOT;
    for (int next = 0; next < arcs.size(); ) {
      boolean uphill = pass >= UPHILL_FROM && random.nextInt(UPHILL_ODDS) == 0;
      int rise = uphill ? 1 : pass >= MOVING_FROM ? 0 : -1;
      int rescues = pass >= RESCUING_FROM && random.nextBoolean() ? (uphill ? 3 : 1) : 0;
      IntArrayList roots = new IntArrayList();
      while (next < arcs.size() && roots.size() < most) {
        int arc = arcs.get(next++);
        int own = colouring.colour(arc);
        int before = own == pair || own == other ? colouring.diamonds(arc, own, null) : 0;
        if (before > 0 && colouring.diamonds(arc, pair + other - own, null) <= before + rise) {
          roots.add(arc);
        }
      }
      List<IntArrayList> cycles = searches[pair].find(roots, pair, other, rescues, random);
      synchronized (this) {
        cycles.forEach(cycle -> swap(cycle, pair + other, uphill ? 1 : 0));
        progress.countRounds(roots.size());
        progress.reportIfDue(faultyAtStart, State.RECOLOURING);
      }
    }
  }

  /**
   * Swaps the two colours with some sum on a cycle, unless that adds more than so many diamonds.
   */
  private void swap(IntArrayList cycle, int sum, int mostAdded) {
    int[] arcs = cycle.toArray();
    int added = 0;
    for (int arc : arcs) {
      added -= colouring.diamonds(arc, colouring.colour(arc), null);
      colouring.paint(arc, sum - colouring.colour(arc));
      added += colouring.diamonds(arc, colouring.colour(arc), null);
    }
    IntArrayList found = new IntArrayList();
    for (int arc : arcs) {
      if (added > mostAdded) {
        colouring.paint(arc, sum - colouring.colour(arc));
      } else {
        listDiamonds(arc, found);
      }
    }
  }
}
