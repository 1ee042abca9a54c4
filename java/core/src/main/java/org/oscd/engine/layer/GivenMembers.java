package org.oscd.engine.layer;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Rotation;

/** The members that a search is to keep, and whose claims the others must leave alone. */
record GivenMembers(List<Decomposition> members) {
  static final GivenMembers NONE = new GivenMembers(List.of());

  boolean isEmpty() {
    return members.isEmpty();
  }

  /**
   * Says whether a rotation keeps the edges next to the middle in every member. If it does not, the
   * rotations of those edges leave little for the others.
   */
  boolean areKeptBy(Rotation rotation, int n) {
    for (Decomposition member : members) {
      if (member.rotation() == rotation.order()) {
        continue;
      }
      LongHashSet edges = new LongHashSet();
      for (int chain = 0; chain < member.chainCount(); chain++) {
        for (int k = 1; k < member.size(chain); k++) {
          if (Integer.bitCount(member.set(chain, k)) == (n + 1) / 2) {
            edges.add(edge(member.set(chain, k - 1), member.set(chain, k)));
          }
        }
      }
      for (long edge : edges.toArray()) {
        if (!edges.contains(
            edge(
                rotation.apply((int) (edge >>> Integer.SIZE), 1), rotation.apply((int) edge, 1)))) {
          return false;
        }
      }
    }
    return true;
  }

  private static long edge(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  /** Returns the keys of their claims in a layer. */
  LongHashSet claims(
      Step step, int farthest, boolean owning, ClaimKeys keys, SplittableRandom random) {
    LongHashSet claims = new LongHashSet();
    LongLongHashMap owned = new LongLongHashMap();
    for (Decomposition member : members) {
      Set<List<Long>> served = new HashSet<>();
      for (int c = 0; c < member.chainCount(); c++) {
        int[] chain = member.chain(c);
        for (int set : chain) {
          for (int k = 0; k < chain.length && step.adds(Integer.bitCount(set)); k++) {
            int level = Integer.bitCount(chain[k]);
            if (chain[k] != set
                && step.bottom() <= level
                && level <= step.top()
                && Integer.bitCount(chain[k] ^ set) <= farthest) {
              claims.add(keys.pair(set, chain[k]));
            }
          }
        }
        if (owning && chain.length <= 2) {
          long bottom = keys.owned(chain[0]);
          long top = keys.owned(chain[chain.length - 1]);
          if (served.add(List.of(bottom, top))) {
            own(random.nextBoolean() ? bottom : top, bottom ^ top, owned);
          }
        }
      }
    }
    claims.addAll(owned.keys());
    return claims;
  }

  /**
   * Gives a short chain one of its sets. Whichever had that set moves to its other one, and so on,
   * which in a good family ends after passing each chain twice at most.
   *
   * @param owned for each owned set's key, the exclusive or of its owner's two keys
   */
  private static void own(long key, long both, LongLongHashMap owned) {
    long wanted = key;
    long moving = both;
    for (int moves = 2 * owned.size() + 1; moves > 0 && owned.containsKey(wanted); moves--) {
      moving = owned.put(wanted, moving);
      wanted ^= moving;
    }
    owned.put(wanted, moving);
  }
}
