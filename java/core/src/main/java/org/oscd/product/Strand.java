package org.oscd.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A saturated chain through a given set, in a cube of any dimension. It stores only the elements
 * that the chain adds and where the set lies, as the caller knows the set itself.
 *
 * <p>Seen from {2, 5}, the chain {5}, {2, 5}, {2, 4, 5} has the steps 2, 4 and the position 1.
 *
 * @param steps the elements, from 0, in the order in which the chain gains them
 * @param position how many of the steps lie below the set
 */
@SuppressWarnings("ArrayRecordComponent") // Strands are never compared.
record Strand(int[] steps, int position) {

  /** Returns the number of sets in the chain. */
  int size() {
    return steps.length + 1;
  }

  /** Returns the chain's sets, bottom first, given any one of them. */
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

  /** Returns a set whose elements are all below 31 as an int. */
  static int bits(BitSet set) {
    return set.isEmpty() ? 0 : (int) set.toLongArray()[0];
  }
}
