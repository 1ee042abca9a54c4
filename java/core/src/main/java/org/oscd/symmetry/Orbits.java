package org.oscd.symmetry;

import com.carrotsearch.hppc.IntObjectHashMap;
import org.oscd.cube.Cube;

/**
 * The orbits of a group on the sets of one size. They are numbered in the order of their least
 * sets, where sets are compared as numbers.
 *
 * <p>A <em>place</em> says where a set lies, in one int: its orbit in the high bits, and in the low
 * bits a renaming that takes the orbit's least set to it. Under the rotation of Q_5, the sets of
 * size 2 have the least sets {1,2} and {1,3}. So {2,4}, which is {1,3} turned by one step, has
 * orbit 1 and renaming 1. {@link OrbitIndex} finds the place of a set.
 */
public final class Orbits {
  private static final int[] IDENTITY = {0};

  private final Group group;
  private final int shift;
  private final int[] leastSets;
  private final IntObjectHashMap<int[]> stabilisers;

  /** Only orbits whose least set is kept by more than the identity have a stabiliser listed. */
  Orbits(Group group, int[] leastSets, IntObjectHashMap<int[]> stabilisers) {
    this.group = group;
    this.leastSets = leastSets;
    this.stabilisers = stabilisers;
    shift = renamingBits(group);
  }

  /** Returns how many low bits of a place hold the renaming. */
  static int renamingBits(Group group) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(group.order() - 1);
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

  /** Returns the least set of every orbit. The caller must not change them. */
  public int[] leastSets() {
    return leastSets;
  }

  /** Returns the renamings that keep an orbit's least set. The caller must not change them. */
  public int[] stabiliser(int orbit) {
    return stabilisers.isEmpty() ? IDENTITY : stabilisers.getOrDefault(orbit, IDENTITY);
  }

  /** Packs a renaming with an orbit, or with another number of about that size. */
  public int place(int number, int g) {
    return number << shift | g;
  }

  public int number(int place) {
    return place >>> shift;
  }

  public int renaming(int place) {
    return place & Cube.full(shift);
  }

  /** Applies to a set the inverse of the renaming in a place. */
  public int undo(int set, int place) {
    return group.apply(set, group.inverse(renaming(place)));
  }
}
