package org.oscd.engine.exact;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.oscd.cube.Cube;

/**
 * Lists the ways to share out the edges on one side of the middle level among the members, given a
 * {@linkplain MiddleSplits split}. A member's <em>share</em> is a perfect matching between the sets
 * of the next level and the middle sets that are not in the member's part. A <em>sharing</em> gives
 * each member a share, and each edge to one member.
 *
 * <p>The edges are numbered, and a share is a bit mask of their numbers. Q_6 has 60 on a side.
 */
final class EdgeShares {
  private final MiddleSplits splits;
  private final boolean upper;
  private final int[] neighbours;

  /** All shares that go with a part. */
  private final Map<Integer, long[]> shares = new HashMap<>();

  /**
   * For a part and each share of {@link #firstPart}, those of the part's shares that are disjoint
   * from that one. Many splits in a row have the same first part, so this is worth keeping.
   */
  private final Map<Integer, long[][]> besideFirst = new HashMap<>();

  private int firstPart;

  EdgeShares(MiddleSplits splits, boolean upper) {
    this.splits = splits;
    this.upper = upper;
    neighbours = Cube.level(splits.n, splits.n / 2 + (upper ? 1 : -1));
  }

  private int edgeCount() {
    return splits.sets.length * splits.n / 2;
  }

  /** Returns the number of the edge between a middle set and a set on this side. */
  int edge(int middle, int neighbour) {
    int elements = upper ? middle ^ Cube.full(splits.n) : middle;
    return splits.number(middle) * splits.n / 2
        + Integer.bitCount(elements & ((middle ^ neighbour) - 1));
  }

  /**
   * Returns all sharings for a split, one after the other, each as the shares of its three or four
   * members. A fourth member takes the edges that remain, which by counting are a share for it.
   */
  long[] of(int[] split) {
    if (split[0] != firstPart) {
      firstPart = split[0];
      besideFirst.clear();
    }
    long[] first = shares(firstPart);
    long[][] second = besideFirst(split[1]);
    long[][] third = besideFirst(split[2]);
    long all = (1L << edgeCount()) - 1;
    LongArrayList found = new LongArrayList();
    for (int k = 0; k < first.length; k++) {
      for (long b : second[k]) {
        for (long c : third[k]) {
          if ((b & c) == 0) {
            found.add(first[k]);
            found.add(b, c);
            if (split.length > 3) {
              found.add(all ^ first[k] ^ b ^ c);
            }
          }
        }
      }
    }
    return found.toArray();
  }

  private long[][] besideFirst(int part) {
    return besideFirst.computeIfAbsent(
        part,
        unused ->
            Arrays.stream(shares(firstPart))
                .mapToObj(
                    taken ->
                        Arrays.stream(shares(part)).filter(share -> (share & taken) == 0).toArray())
                .toArray(long[][]::new));
  }

  private long[] shares(int part) {
    return shares.computeIfAbsent(part, this::matchings);
  }

  private long[] matchings(int part) {
    LongArrayList found = new LongArrayList();
    match(0, part, 0, found);
    return found.toArray();
  }

  /** Matches the neighbours from an index on with middle sets that are not taken, in every way. */
  private void match(int index, int taken, long share, LongArrayList found) {
    if (index == neighbours.length) {
      found.add(share);
      return;
    }
    int neighbour = neighbours[index];
    for (int rest = upper ? neighbour : neighbour ^ Cube.full(splits.n);
        rest != 0;
        rest &= rest - 1) {
      int middle = neighbour ^ Integer.lowestOneBit(rest);
      int bit = 1 << splits.number(middle);
      if ((taken & bit) == 0) {
        match(index + 1, taken | bit, share | 1L << edge(middle, neighbour), found);
      }
    }
  }
}
