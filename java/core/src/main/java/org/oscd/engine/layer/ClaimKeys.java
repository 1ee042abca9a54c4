package org.oscd.engine.layer;

import org.oscd.cube.Cube;
import org.oscd.symmetry.Orbits;

/**
 * Names what only one chain may use in a layer: an orbit of pairs of sets, one of which is new, or
 * an orbit of middle sets to own.
 *
 * <p>The high half of a key is its <em>bucket</em>: the new set's orbit, and how far the other set
 * is from it. Only the s chains through that new set can make claims in one bucket. The low half,
 * which is never 0, holds the elements in which the two sets differ.
 */
final class ClaimKeys {
  private final Step step;
  private final Orbits outer;
  private final Orbits inner;
  private final int full;
  private final int nearest;
  private final int distances;
  private final int upperRows;
  private final int pairBuckets;

  /** The levels are numbered under the whole group. Pairs are from so near to so far apart. */
  ClaimKeys(Step step, Orbits outer, Orbits inner, int nearest, int farthest) {
    this.step = step;
    this.outer = outer;
    this.inner = inner;
    this.nearest = nearest;
    full = Cube.full(step.n());
    distances = farthest - nearest + 1;
    upperRows = step.isTwoSided() ? outer.size() : 0;
    pairBuckets = (outer.size() + upperRows) * distances;
  }

  int buckets(boolean withOwned) {
    return pairBuckets + (withOwned ? 2 * inner.size() : 0);
  }

  /** Returns the key for two comparable sets, given in either order. */
  long pair(int a, int b) {
    int set = step.addsBottom() && Integer.bitCount(a & b) == step.bottom() ? a & b : a | b;
    return pairAt(anchor(set), set, a ^ b ^ set);
  }

  /** Returns the place of a new set in its level. */
  int anchor(int set) {
    return outer.locate(set ^ (full & isAbove(set)));
  }

  /** Returns all ones for a new set on the upper side, and 0 for one on the lower. */
  private int isAbove(int set) {
    return (step.bottom() - Integer.bitCount(set)) >> 31;
  }

  /** Returns the key for a new set, whose place is known, and a set that is nearer the middle. */
  long pairAt(int place, int set, int other) {
    int orbit = outer.number(place);
    int difference = outer.undo(set ^ other, place);
    int least = difference;
    int[] keeping = outer.stabiliser(orbit);
    for (int k = 1; k < keeping.length; k++) {
      least = Math.min(least, outer.group().apply(difference, keeping[k]));
    }
    int row = orbit + (upperRows & isAbove(set));
    return (long) (row * distances + Integer.bitCount(least) - nearest) << Integer.SIZE | least;
  }

  /** Returns the key for owning a set of an inner level. */
  long owned(int set) {
    boolean below = Integer.bitCount(set) == step.bottom() + 1;
    int orbit = inner.number(inner.locate(below ? set : set ^ full));
    return (long) (pairBuckets + 2 * orbit + (below ? 0 : 1)) << Integer.SIZE | 1;
  }

  /** Returns how many renamings of the whole group keep what a key names. */
  int symmetries(long key) {
    int bucket = (int) (key >>> Integer.SIZE);
    if (bucket >= pairBuckets) {
      return inner.stabiliser((bucket - pairBuckets) / 2).length;
    }
    int count = 0;
    for (int g : outer.stabiliser(bucket / distances % outer.size())) {
      count += outer.group().apply((int) key, g) == (int) key ? 1 : 0;
    }
    return count;
  }
}
