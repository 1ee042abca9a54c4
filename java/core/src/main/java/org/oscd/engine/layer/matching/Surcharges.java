package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;

/**
 * What claims cost for having been fought over. Keys are hashed with no check, as a claim that is
 * dear for another's quarrel does no harm.
 */
final class Surcharges {
  /** What each eviction adds to the price of its claim, where a held claim costs 100. */
  private static final int STEP = 25;

  /**
   * All surcharges fall by a quarter after this many searches for each unmatched node. Any sooner,
   * and a node would find its quarrel forgotten each time its turn came.
   */
  private static final int DECAY = 10;

  private static final int LEAST_DECAY_INTERVAL = 60;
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

  /** Counts a search. */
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
