package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;

/**
 * What a claim costs in {@link Negotiation} for having been fought over. Keys are hashed, and
 * collisions are ignored: a claim that is a little dearer than it should be does no harm.
 */
final class Surcharges {
  /**
   * What each eviction adds to the price of its claim. A larger step ends a quarrel sooner, but
   * drives searches off arcs that are needed. It was found by trial.
   */
  private static final int STEP = CheapestPath.EVICTION / 4;

  /**
   * All surcharges fall by a quarter after this many searches for each unmatched node. Any sooner,
   * and a node would find its quarrel forgotten each time its turn came.
   */
  private static final int DECAY = 10;

  /** With very few holes, a quarrel still needs so many searches to move on. */
  private static final int LEAST_DECAY_INTERVAL = 60;

  /** The table has 8 to 16 cells for each node, but no more than a cache can hold. */
  private static final int MOST_BITS = 20;

  private final int[] charges;
  private final int shift;
  private final IntArrayList charged = new IntArrayList();
  private long sinceDecay;

  Surcharges(long nodes) {
    int bits = Math.min(MOST_BITS, Long.SIZE - Long.numberOfLeadingZeros(nodes) + 3);
    charges = new int[1 << bits];
    shift = Long.SIZE - bits;
  }

  int get(long claim) {
    return charges[index(claim)];
  }

  void raise(long claim) {
    int index = index(claim);
    if (charges[index] == 0) {
      charged.add(index);
    }
    charges[index] += STEP;
  }

  /** Counts a search, and lowers all surcharges if that is due. */
  void age(int unmatched) {
    if (++sinceDecay >= Math.max(LEAST_DECAY_INTERVAL, (long) DECAY * unmatched)) {
      sinceDecay = 0;
      int kept = 0;
      for (int k = 0; k < charged.size(); k++) {
        int index = charged.get(k);
        charges[index] = charges[index] * 3 / 4;
        if (charges[index] > 0) {
          charged.set(kept++, index);
        }
      }
      charged.elementsCount = kept;
    }
  }

  private int index(long claim) {
    return (int) ((claim * 0x9E3779B97F4A7C15L) >>> shift);
  }
}
