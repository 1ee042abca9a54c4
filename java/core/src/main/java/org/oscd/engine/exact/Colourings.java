package org.oscd.engine.exact;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.oscd.cube.Cube;

/**
 * The ways to share out the edges on one side of the middle level, given each member's 1-chains. A
 * member's share matches the sets next to the middle with its other middle sets.
 *
 * <p>Edges are numbered by their middle set and their element, and a share is a mask of those.
 */
final class Colourings {
  private final MiddleLevel level;
  private final boolean upper;
  private final int[] neighbours;
  private final Map<Integer, long[]> shares = new HashMap<>();

  /** For a part and each share of {@link #firstPart}, the part's shares that avoid that one. */
  private final Map<Integer, long[][]> besideFirst = new HashMap<>();

  private int firstPart;

  Colourings(MiddleLevel level, boolean upper) {
    this.level = level;
    this.upper = upper;
    neighbours = Cube.level(level.n, level.n / 2 + (upper ? 1 : -1));
  }

  private int edgeCount() {
    return level.sets.length * level.n / 2;
  }

  /** Returns the number of the edge between a middle set and a set on this side. */
  int edge(int middle, int neighbour) {
    int elements = upper ? middle ^ Cube.full(level.n) : middle;
    return level.number(middle) * level.n / 2
        + Integer.bitCount(elements & ((middle ^ neighbour) - 1));
  }

  /**
   * Returns the shares of three or four members, colouring after colouring. A fourth member takes
   * what remains, which by counting is a matching of its own sets.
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

  private void match(int index, int taken, long share, LongArrayList found) {
    if (index == neighbours.length) {
      found.add(share);
      return;
    }
    int neighbour = neighbours[index];
    for (int rest = upper ? neighbour : neighbour ^ Cube.full(level.n);
        rest != 0;
        rest &= rest - 1) {
      int middle = neighbour ^ Integer.lowestOneBit(rest);
      int bit = 1 << level.number(middle);
      if ((taken & bit) == 0) {
        match(index + 1, taken | bit, share | 1L << edge(middle, neighbour), found);
      }
    }
  }
}
