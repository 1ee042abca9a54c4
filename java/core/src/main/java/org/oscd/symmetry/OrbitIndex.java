package org.oscd.symmetry;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.machine.Context;

/**
 * Lists the {@link Orbits} of a group on the sets of one size, and finds the place of any such set
 * among them. It takes four bytes for each set, so it is best dropped as soon as it has served.
 */
public final class OrbitIndex {
  /** So many orbits are listed between two looks at whether the work is cancelled. */
  private static final int ORBITS_PER_CHECK = 1 << 8;

  private final Group group;
  private final Orbits orbits;

  // The rank of a set is its position among the sets of its size. That is the number of sets with
  // a smaller high half, plus the number of smaller low halves with as many elements as its own.
  private final int half;
  private final int[] lowRanks;
  private final int[] highRanks;

  /** For each rank, one more than the place of that set. So 0 means that it is yet to be listed. */
  private final int[] places;

  /** Lists the orbits on the sets of size k in Q_n. */
  public OrbitIndex(int n, int k, Group group, Context context) {
    this.group = group;
    half = n / 2;
    lowRanks = new int[1 << half];
    int[] lowsOfSize = new int[n + 1];
    for (int low = 0; low < lowRanks.length; low++) {
      lowRanks[low] = lowsOfSize[Integer.bitCount(low)]++;
    }
    highRanks = new int[(1 << (n - half)) + 1];
    for (int high = 0; high + 1 < highRanks.length; high++) {
      int lacking = k - Integer.bitCount(high);
      highRanks[high + 1] = highRanks[high] + (lacking < 0 ? 0 : lowsOfSize[lacking]);
    }
    places = new int[highRanks[highRanks.length - 1]];
    orbits = list(k, context);
  }

  /**
   * Goes through the sets in rising order. Each that has no place yet is the least of its orbit.
   */
  private Orbits list(int k, Context context) {
    IntArrayList least = new IntArrayList(places.length / group.order());
    IntObjectHashMap<int[]> stabilisers = new IntObjectHashMap<>();
    int shift = Orbits.renamingBits(group);
    for (int set = Cube.full(k), unlisted = places.length; unlisted > 0; ) {
      if (least.size() % ORBITS_PER_CHECK == 0) {
        context.check();
      }
      set = nextUnlisted(set);
      int keeping = enter(set, least.size() << shift);
      if (keeping > 1) {
        stabilisers.put(least.size(), stabiliser(set));
      }
      unlisted -= group.order() / keeping;
      least.add(set);
    }
    return new Orbits(group, least.toArray(), stabilisers);
  }

  private int nextUnlisted(int from) {
    int set = from;
    for (int rank = rank(set); places[rank] != 0; rank++) {
      // Gosper's step to the next number with as many ones.
      int carried = set + Integer.lowestOneBit(set);
      set = carried | (((set ^ carried) >>> 2) >>> Integer.numberOfTrailingZeros(set));
    }
    return set;
  }

  /**
   * Enters the images of a least set, and returns how many renamings keep it. A set that several
   * renamings reach ends up with the first of them, so the least set gets the identity.
   */
  private int enter(int least, int firstPlace) {
    int keeping = 0;
    for (int g = group.order() - 1; g >= 0; g--) {
      int set = group.apply(least, g);
      places[rank(set)] = firstPlace + g + 1;
      keeping += set == least ? 1 : 0;
    }
    return keeping;
  }

  private int[] stabiliser(int set) {
    return IntStream.range(0, group.order()).filter(g -> group.apply(set, g) == set).toArray();
  }

  private int rank(int set) {
    return lowRanks[set & Cube.full(half)] + highRanks[set >>> half];
  }

  public Orbits orbits() {
    return orbits;
  }

  /** Returns the place of a set, which must be of this index's size. */
  public int locate(int set) {
    return places[rank(set)] - 1;
  }

  /** Returns the number of a set's orbit. */
  public int orbit(int set) {
    return orbits.number(locate(set));
  }
}
