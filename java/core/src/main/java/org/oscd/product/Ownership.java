package org.oscd.product;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.BitSet;
import java.util.List;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Rotation;

/** Gives each chain of two sets in a good family one of its sets, and none twice. */
final class Ownership {
  private final Rotation rotation;
  private final IntIntHashMap owners = new IntIntHashMap();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList memberOf = new IntArrayList();
  private final IntIntHashMap degrees = new IntIntHashMap();

  /** For each set, the sum of its unserved chains' numbers; at a leaf, that is the one chain. */
  private final IntIntHashMap chainSums = new IntIntHashMap();

  private final BitSet served = new BitSet();

  /** Each chain given stands for its orbit. */
  Ownership(Rotation rotation, List<Decomposition> members) {
    this.rotation = rotation;
    for (int i = 0; i < members.size(); i++) {
      Decomposition member = members.get(i);
      for (int c = 0; c < member.chainCount(); c++) {
        if (member.size(c) == 2) {
          ends.add(rotation.least(member.bottom(c)), rotation.least(member.top(c)));
          memberOf.add(i);
          count(memberOf.size() - 1, 1);
        }
      }
    }
    // A leaf goes to its only chain. What remains are cycles, which one choice each unravels.
    for (int k = 0; k < ends.size(); k++) {
      peel(ends.get(k));
    }
    for (int chain = served.nextClearBit(0);
        chain < memberOf.size();
        chain = served.nextClearBit(chain)) {
      peel(give(ends.get(2 * chain), chain));
    }
  }

  /** Returns the member whose chain owns a set, or -1. */
  int owner(int set) {
    return owners.getOrDefault(rotation.least(set), -1);
  }

  private void peel(int start) {
    for (int set = start; degrees.get(set) == 1; ) {
      set = give(set, chainSums.get(set));
    }
  }

  /** Returns the chain's other set. */
  private int give(int set, int chain) {
    owners.put(set, memberOf.get(chain));
    served.set(chain);
    count(chain, -1);
    return ends.get(2 * chain) ^ ends.get(2 * chain + 1) ^ set;
  }

  private void count(int chain, int change) {
    for (int k = 2 * chain; k < 2 * chain + 2; k++) {
      degrees.addTo(ends.get(k), change);
      chainSums.addTo(ends.get(k), change * chain);
    }
  }
}
