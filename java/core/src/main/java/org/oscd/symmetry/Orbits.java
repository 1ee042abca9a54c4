package org.oscd.symmetry;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;

/**
 * The orbits of a group on the sets of one size, numbered in the order of their least sets. A
 * <em>place</em> is one int for an orbit and a renaming.
 */
public final class Orbits {
  private static final int[] IDENTITY = {0};

  private final Group group;
  private final int shift;
  private final int[] leastSets;
  private final IntObjectHashMap<int[]> stabilisers = new IntObjectHashMap<>();

  // A set's rank in the level is the sum of one entry for each of its halves.
  private final int half;
  private final int[] lowRanks;
  private final int[] highRanks;

  /** By rank, one more than the place of a set. */
  private final int[] places;

  public Orbits(int n, int k, Group group) {
    this.group = group;
    shift = Integer.SIZE - Integer.numberOfLeadingZeros(group.order() - 1);
    half = n / 2;
    lowRanks = new int[1 << half];
    int[] counts = new int[n + 1];
    for (int low = 0; low < lowRanks.length; low++) {
      lowRanks[low] = counts[Integer.bitCount(low)]++;
    }
    highRanks = new int[(1 << (n - half)) + 1];
    for (int high = 0; high + 1 < highRanks.length; high++) {
      int lacking = k - Integer.bitCount(high);
      highRanks[high + 1] = highRanks[high] + (lacking < 0 ? 0 : counts[lacking]);
    }
    places = new int[highRanks[highRanks.length - 1]];
    IntArrayList least = new IntArrayList(places.length / group.order());
    for (int rank = 0, left = places.length, set = Cube.full(k); left > 0; rank++) {
      if (places[rank] == 0) {
        left -= addOrbit(set, least.size());
        least.add(set);
      }
      // Gosper's step to the next number with as many ones.
      int carried = set + Integer.lowestOneBit(set);
      set = carried | (((set ^ carried) >>> 2) >>> Integer.numberOfTrailingZeros(set));
    }
    leastSets = least.toArray();
  }

  /** Returns the size of the orbit. */
  private int addOrbit(int least, int orbit) {
    int keeping = 0;
    for (int g = group.order() - 1; g >= 0; g--) {
      int set = group.apply(least, g);
      places[rank(set)] = place(orbit, g) + 1;
      keeping += set == least ? 1 : 0;
    }
    if (keeping > 1) {
      stabilisers.put(
          orbit,
          IntStream.range(0, group.order()).filter(g -> group.apply(least, g) == least).toArray());
    }
    return group.order() / keeping;
  }

  private int rank(int set) {
    return lowRanks[set & Cube.full(half)] + highRanks[set >>> half];
  }

  public Group group() {
    return group;
  }

  /** Returns the number of orbits. */
  public int size() {
    return leastSets.length;
  }

  public int least(int orbit) {
    return leastSets[orbit];
  }

  /** Returns a set's orbit, with a renaming that takes the least set to it. */
  public int locate(int set) {
    return places[rank(set)] - 1;
  }

  /** Packs any number that is not much above {@link #size} with a renaming. */
  public int place(int number, int g) {
    return number << shift | g;
  }

  public int number(int place) {
    return place >>> shift;
  }

  public int renaming(int place) {
    return place & Cube.full(shift);
  }

  /** Renames a set back by the renaming of a place. */
  public int undo(int set, int place) {
    return group.apply(set, group.inverse(renaming(place)));
  }

  /** Returns the renamings that keep an orbit's least set. The caller must not change them. */
  public int[] stabiliser(int orbit) {
    return stabilisers.isEmpty() ? IDENTITY : stabilisers.getOrDefault(orbit, IDENTITY);
  }
}
