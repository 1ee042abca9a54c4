package org.oscd.engine.layer.claim;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.oscd.cube.Decomposition;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.machine.Context;
import org.oscd.symmetry.Rotation;

/** The members that a search is to keep, and whose claims the others must leave alone. */
public record GivenMembers(List<Decomposition> members, Context context) {
  public boolean isEmpty() {
    return members.isEmpty();
  }

  /**
   * Says whether a rotation keeps the edges next to the middle in every member. If it does not, the
   * rotations of those edges leave little for the others.
   */
  public boolean areKeptBy(Rotation rotation, int n) {
    return members.stream()
        .allMatch(member -> member.rotation() == rotation.order() || isKept(member, rotation, n));
  }

  private boolean isKept(Decomposition member, Rotation rotation, int n) {
    LongHashSet edges = new LongHashSet();
    for (int c = 0; c < member.chainCount(); c++) {
      context.check();
      int[] chain = member.chain(c);
      for (int k = 1; k < chain.length; k++) {
        if (Integer.bitCount(chain[k]) == (n + 1) / 2) {
          edges.add(edge(chain[k - 1], chain[k]));
        }
      }
    }
    for (long edge : edges.toArray()) {
      context.check();
      int from = rotation.apply((int) (edge >>> Integer.SIZE), 1);
      if (!edges.contains(edge(from, rotation.apply((int) edge, 1)))) {
        return false;
      }
    }
    return true;
  }

  private static long edge(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }

  /** Returns the keys of their claims in a layer. Which sets they own is chosen at random. */
  LongHashSet claims(
      LayerLevels levels, ClaimKeys.Range range, OrbitKeys keys, SplittableRandom random) {
    LongHashSet claims = new LongHashSet();
    LongLongHashMap owned = new LongLongHashMap();
    for (Decomposition member : members) {
      // The rotations of a short chain have the same keys, and own one of them together.
      Set<List<Long>> served = new HashSet<>();
      for (int c = 0; c < member.chainCount(); c++) {
        context.check();
        int[] chain = member.chain(c);
        addPairs(chain, levels, range, keys, claims);
        if (range.owners() && chain.length <= 2) {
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

  private static void addPairs(
      int[] chain, LayerLevels levels, ClaimKeys.Range range, OrbitKeys keys, LongHashSet claims) {
    for (int set : chain) {
      for (int k = 0; k < chain.length && levels.adds(Integer.bitCount(set)); k++) {
        int level = Integer.bitCount(chain[k]);
        if (chain[k] != set
            && levels.bottom() <= level
            && level <= levels.top()
            && Integer.bitCount(chain[k] ^ set) <= range.farthest()) {
          claims.add(keys.pair(set, chain[k]));
        }
      }
    }
  }

  /**
   * Gives a short chain one of its sets, as cuckoo hashing inserts an item. The chain that had that
   * set moves to its other one, and so on. In a good family this ends after passing each chain
   * twice at most.
   *
   * @param both the exclusive or of the chain's two keys, which gives either from the other
   * @param owned that value for the owner of each key that is owned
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
