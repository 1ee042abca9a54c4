package org.oscd.product;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.BitSet;
import java.util.List;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Rotation;

/**
 * Gives each chain of two sets in a good family one of its two sets, so that no set is given twice.
 *
 * <p>These chains are the edges of a graph on the two middle levels, and in a good family no
 * component of that graph has more than one cycle. A set that is on only one chain can safely go to
 * that chain, which is then taken out of the graph. When no such set is left, only cycles remain,
 * and giving one chain of a cycle either of its sets turns the cycle into a path.
 */
final class Ownership {
  private final Rotation rotation;
  private final IntIntHashMap owners = new IntIntHashMap();

  /** The bottom of chain c is at index 2c, and its top at 2c + 1. */
  private final IntArrayList ends = new IntArrayList();

  private final IntArrayList memberOf = new IntArrayList();

  /** For each set, how many of its chains own no set yet. */
  private final IntIntHashMap degrees = new IntIntHashMap();

  /** For each set, the sum of those chains' numbers. With one chain left, it names that chain. */
  private final IntIntHashMap chainSums = new IntIntHashMap();

  private final BitSet served = new BitSet();

  /** Each chain that is given stands for all its rotations, which own the rotated sets. */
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

  /** Gives a set to its only chain, if it has only one, and goes on from the chain's other set. */
  private void peel(int start) {
    for (int set = start; degrees.get(set) == 1; ) {
      set = give(set, chainSums.get(set));
    }
  }

  /** Gives a set to a chain, and returns the chain's other set. */
  private int give(int set, int chain) {
    assert !owners.containsKey(set) : "a set is owned twice, so the family is not good";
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
