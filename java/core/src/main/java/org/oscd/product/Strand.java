package org.oscd.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A saturated chain as seen from one of its sets, in a cube of any dimension.
 *
 * <p>Which set that is, the caller knows; with it, the steps determine the chain.
 */
final class Strand {
  /** The elements, from 0, in the order in which the chain gains them. */
  final int[] steps;

  /** How many of the steps lie below the set. */
  final int position;

  Strand(int[] steps, int position) {
    this.steps = steps;
    this.position = position;
  }

  /** Returns the number of sets in the chain. */
  int size() {
    return steps.length + 1;
  }

  /** Returns the chain's sets, bottom first. */
  List<BitSet> sets(BitSet seenFrom) {
    BitSet set = (BitSet) seenFrom.clone();
    Arrays.stream(steps).forEach(set::clear);
    List<BitSet> sets = new ArrayList<>(List.of((BitSet) set.clone()));
    for (int step : steps) {
      set.set(step);
      sets.add((BitSet) set.clone());
    }
    return sets;
  }
}
