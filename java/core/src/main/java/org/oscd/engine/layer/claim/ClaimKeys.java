package org.oscd.engine.layer.claim;

import org.oscd.engine.layer.graph.LayerLevels;

/**
 * Names each claim by a long, its <em>key</em>. Claims that the imposed symmetry maps to each other
 * get one key, as a family that makes one of them makes them all.
 *
 * <p>The high half of a key is its <em>bucket</em>, and the low half is never 0. For a pair of sets
 * the bucket stands for the orbit of the new set and the distance to the other set, and the low
 * half is their difference. With pairs claimed at distances 2 and 3, a new lower set of orbit 5 has
 * buckets 10 and 11. Its pair with the set that adds {2,4} has the key 10 * 2^32 + binary 1010. The
 * buckets of the new upper sets come next, and then one for each set that can be owned.
 *
 * <p>Only the s chains through a new set can make claims in its buckets, one each. So no bucket has
 * more than s claims at a time, and a solver needs no hash table to hold them.
 */
public abstract sealed class ClaimKeys permits PlainKeys, OrbitKeys {
  /**
   * Which claims of a layer have keys.
   *
   * @param nearest the least distance between the two sets of a pair
   * @param farthest the greatest such distance
   * @param owners whether owning a set does
   */
  record Range(int nearest, int farthest, boolean owners) {
    int distances() {
      return farthest - nearest + 1;
    }
  }

  private final int nearest;
  private final int distances;
  private final int outerOrbits;

  /** What an upper set adds to its orbit's number; 0 in a layer that has only one side. */
  private final int upperOffset;

  private final int pairBuckets;
  private final int buckets;

  ClaimKeys(LayerLevels levels, Range range, int outerOrbits, int innerOrbits) {
    this.outerOrbits = outerOrbits;
    nearest = range.nearest();
    distances = range.distances();
    upperOffset = levels.isTwoSided() ? outerOrbits : 0;
    pairBuckets = (outerOrbits + upperOffset) * distances;
    buckets = pairBuckets + (range.owners() ? 2 * innerOrbits : 0);
  }

  /** Returns the bucket of a key. */
  public static int bucket(long key) {
    return (int) (key >>> Integer.SIZE);
  }

  final int buckets() {
    return buckets;
  }

  /**
   * Adds the keys of a member's pair of sets to a list, and returns the list's new length.
   *
   * @param above whether the new set is an upper one, which is stored by its complement
   * @param orbit that of the new set, under the member's own group
   * @param difference what leads from that orbit's least set to the other set
   */
  abstract int addPair(int member, boolean above, int orbit, int difference, long[] out, int count);

  /** Does the same for owning the bottom or the top of a chain, given by its orbit. */
  abstract int addOwned(int member, boolean above, int orbit, long[] out, int count);

  /** Says whether a chain that so many renamings keep may make a range of claims at all. */
  abstract boolean allows(long[] keys, int from, int to, int symmetries);

  final long pairKey(boolean above, int orbit, int difference) {
    int row = orbit + (above ? upperOffset : 0);
    return (long) (row * distances + Integer.bitCount(difference) - nearest) << Integer.SIZE
        | difference;
  }

  final long ownedKey(boolean above, int orbit) {
    return (long) (pairBuckets + 2 * orbit + (above ? 1 : 0)) << Integer.SIZE | 1;
  }

  final boolean isPair(long key) {
    return bucket(key) < pairBuckets;
  }

  /** Returns the orbit of a pair's new set, or of an owned set. */
  final int orbit(long key) {
    return isPair(key) ? bucket(key) / distances % outerOrbits : (bucket(key) - pairBuckets) / 2;
  }
}
