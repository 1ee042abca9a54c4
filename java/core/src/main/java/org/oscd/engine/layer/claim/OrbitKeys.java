package org.oscd.engine.layer.claim;

import com.carrotsearch.hppc.LongHashSet;
import java.util.SplittableRandom;
import org.oscd.cube.Cube;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.symmetry.OrbitIndex;
import org.oscd.symmetry.Orbits;

/**
 * Keys under any symmetry. The sets of a claim are looked up among the orbits of the whole group,
 * which may be larger than the group of one member. A member that also stands for its complement or
 * reflection makes the claims of that image too.
 */
final class OrbitKeys extends ClaimKeys {
  private final Graph[] graphs;
  private final LayerLevels levels;
  private final Symmetry symmetry;
  private final OrbitIndex outer;
  private final OrbitIndex inner;
  private final int full;

  /** The claims of the given members. */
  private final LongHashSet taken;

  OrbitKeys(
      Graph[] graphs,
      Range range,
      Symmetry symmetry,
      OrbitCache cache,
      GivenMembers given,
      SplittableRandom random) {
    super(
        graphs[0].levels(),
        range,
        index(graphs, 0, symmetry, cache).orbits().size(),
        index(graphs, 1, symmetry, cache).orbits().size());
    this.graphs = graphs;
    this.symmetry = symmetry;
    levels = graphs[0].levels();
    outer = index(graphs, 0, symmetry, cache);
    inner = index(graphs, 1, symmetry, cache);
    full = Cube.full(levels.n());
    taken = given.claims(levels, range, this, random);
  }

  private static OrbitIndex index(
      Graph[] graphs, int inwards, Symmetry symmetry, OrbitCache cache) {
    return cache.get(graphs[0].levels().outerLevel() + inwards, symmetry.group());
  }

  @Override
  int addPair(int member, boolean above, int orbit, int difference, long[] out, int count) {
    int set = graphs[member].covers().outer().least(orbit) ^ (above ? full : 0);
    out[count] = pair(set, set ^ difference);
    if (!symmetry.hasImage(member)) {
      return count + 1;
    }
    out[count + 1] = pair(symmetry.image(set), symmetry.image(set ^ difference));
    return count + 2;
  }

  @Override
  int addOwned(int member, boolean above, int orbit, long[] out, int count) {
    int set = graphs[member].covers().inner().least(orbit) ^ (above ? full : 0);
    out[count] = owned(set);
    if (!symmetry.hasImage(member)) {
      return count + 1;
    }
    out[count + 1] = owned(symmetry.image(set));
    return count + 2;
  }

  /**
   * Returns the key of two comparable sets, given in either order. At least one must be new. If
   * both are, the key is in a bucket of the lower one.
   */
  long pair(int a, int b) {
    boolean above = !levels.addsBottom() || Integer.bitCount(a & b) != levels.bottom();
    int place = outer.locate(above ? (a | b) ^ full : a & b);
    Orbits orbits = outer.orbits();
    int difference = orbits.undo(a ^ b, place);
    // Several renamings may keep the new set. The least image of the difference stands for all.
    int least = difference;
    int[] keeping = orbits.stabiliser(orbits.number(place));
    for (int k = 1; k < keeping.length; k++) {
      least = Math.min(least, orbits.group().apply(difference, keeping[k]));
    }
    return pairKey(above, orbits.number(place), least);
  }

  /** Returns the key of owning a set at which a chain ends before this layer. */
  long owned(int set) {
    boolean above = Integer.bitCount(set) != levels.innerBottom();
    return ownedKey(above, inner.orbit(above ? set ^ full : set));
  }

  /**
   * A chain may not make a claim that a given member has, or that its own image makes too. Nor may
   * it make one that more renamings keep than keep the chain, as such a renaming would move the
   * chain to another that makes the same claim.
   */
  @Override
  boolean allows(long[] keys, int from, int to, int symmetries) {
    for (int k = from; k < to; k++) {
      if (symmetries(keys[k]) != symmetries
          || taken.contains(keys[k])
          || (k > from && keys[k] == keys[k - 1])) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many renamings of the whole group keep what a key names. */
  private int symmetries(long key) {
    if (!isPair(key)) {
      return inner.orbits().stabiliser(orbit(key)).length;
    }
    int count = 0;
    for (int g : outer.orbits().stabiliser(orbit(key))) {
      count += outer.orbits().group().apply((int) key, g) == (int) key ? 1 : 0;
    }
    return count;
  }
}
