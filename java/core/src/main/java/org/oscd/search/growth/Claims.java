package org.oscd.search.growth;

import com.carrotsearch.hppc.LongIntHashMap;
import org.oscd.cube.Cube;
import org.oscd.symmetry.Rotation;

/** Numbers what only one member may use in a layer: orbits of pairs of sets, or of single sets. */
final class Claims {
  private final int n;
  private final int level;
  private final Rotation rotation;
  private final Orbits orbits;
  private final int sideSize;
  private final LongIntHashMap others = new LongIntHashMap();

  /** Every pair must have a set on the given level, which is numbered, or on its mirror level. */
  Claims(int n, int level, Rotation rotation, Orbits orbits) {
    this.n = n;
    this.level = level;
    this.rotation = rotation;
    this.orbits = orbits;
    sideSize = Cube.levelSize(n, level) / rotation.order();
  }

  int count() {
    return 2 * sideSize * n + others.size();
  }

  /** Returns a key for the orbit of two comparable sets, given in either order. */
  long key(int a, int b) {
    boolean lower = Integer.bitCount(a & b) == level;
    int anchor = lower ? a & b : (a | b) ^ Cube.full(n);
    long row = (long) orbits.orbit(anchor) + (lower ? 0 : sideSize);
    return row << Integer.SIZE | rotation.apply(a ^ b, orbits.steps(anchor));
  }

  /** Cover pairs, which are most claims, get their numbers without hashing. */
  int pair(int a, int b) {
    long key = key(a, b);
    return Integer.bitCount(a ^ b) == 1
        ? (int) (key >>> Integer.SIZE) * n + Long.numberOfTrailingZeros(key)
        : hashed(key);
  }

  int single(int set) {
    return hashed(-1L - rotation.least(set));
  }

  private int hashed(long key) {
    int slot = others.indexOf(key);
    if (others.indexExists(slot)) {
      return others.indexGet(slot);
    }
    int claim = count();
    others.indexInsert(slot, key, claim);
    return claim;
  }
}
