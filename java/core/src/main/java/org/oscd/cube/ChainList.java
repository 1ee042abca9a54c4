package org.oscd.cube;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arrays in which a {@link Decomposition} stores lists of sets. They never change.
 *
 * <p>In the plain form every set is an int. If each step of every chain adds exactly one element,
 * the list can be {@linkplain #packed packed}: a chain is then its bottom, and a byte for each
 * step. That takes less than half the memory. For the chains {}, {2}, {1,2} and {1}:
 *
 * <pre>
 *            starts     sets           steps
 *   plain    0, 3, 4    0, 2, 3, 1
 *   packed   0, 3, 4    0, 1           -, 1, 0, -
 * </pre>
 */
final class ChainList {
  static final ChainList EMPTY = new ChainList(new int[0], new int[] {0});

  /** Chain c has the places from starts[c] up to, but without, starts[c + 1]. */
  private final int[] starts;

  /** The set at each place or, if packed, the bottom of each chain. */
  private final int[] sets;

  /** If packed, the bit that the set at each place adds to the one before. */
  private final byte @Nullable [] steps;

  /** The union of all sets, or 0 until it is known. Threads that race here write the same. */
  private int union;

  ChainList(int[] sets, int[] starts) {
    this(sets, starts, null);
  }

  private ChainList(int[] sets, int[] starts, byte @Nullable [] steps) {
    this.sets = sets;
    this.starts = starts;
    this.steps = steps;
  }

  /** Returns the same chains in the packed form, or this list if they do not allow it. */
  ChainList packed() {
    if (steps != null) {
      return this;
    }
    int[] bottoms = new int[count()];
    byte[] bits = new byte[setCount()];
    int tops = 0;
    for (int chain = 0; chain < bottoms.length; chain++) {
      if (size(chain) == 0) {
        return this;
      }
      bottoms[chain] = sets[starts[chain]];
      for (int place = starts[chain] + 1; place < starts[chain + 1]; place++) {
        int added = sets[place] ^ sets[place - 1];
        if (Integer.bitCount(added) != 1 || (added & sets[place]) == 0) {
          return this;
        }
        bits[place] = (byte) Integer.numberOfTrailingZeros(added);
      }
      tops |= sets[starts[chain + 1] - 1];
    }
    ChainList packed = new ChainList(bottoms, starts, bits);
    packed.union = tops;
    return packed;
  }

  int count() {
    return starts.length - 1;
  }

  int setCount() {
    return starts[count()];
  }

  int size(int chain) {
    return starts[chain + 1] - starts[chain];
  }

  int set(int chain, int position) {
    int place = starts[chain] + Objects.checkIndex(position, size(chain));
    if (steps == null) {
      return sets[place];
    }
    int set = sets[chain];
    for (; place > starts[chain]; place--) {
      set |= 1 << steps[place];
    }
    return set;
  }

  int[] chain(int chain) {
    int start = starts[chain];
    if (steps == null) {
      return Arrays.copyOfRange(sets, start, starts[chain + 1]);
    }
    int[] copy = new int[size(chain)];
    int set = sets[chain];
    copy[0] = set;
    for (int k = 1; k < copy.length; k++) {
      set |= 1 << steps[start + k];
      copy[k] = set;
    }
    return copy;
  }

  int union() {
    if (union == 0) {
      int all = 0;
      for (int set : sets) {
        all |= set;
      }
      union = all;
    }
    return union;
  }

  /**
   * Returns the least number p * c + t such that chain c, rotated by t steps on p elements, holds a
   * set; or -1 if there is none.
   */
  int firstHolding(int set, int p) {
    for (int chain = 0; chain < count(); chain++) {
      int first = p;
      for (int stored : chain(chain)) {
        if (Integer.bitCount(stored) == Integer.bitCount(set)) {
          for (int turn = 0; turn < first; turn++) {
            if (Cube.rotate(stored, p, turn) == set) {
              first = turn;
            }
          }
        }
      }
      if (first < p) {
        return p * chain + first;
      }
    }
    return -1;
  }

  /** Returns the complements in Q_n, with each chain turned over so that its bottom comes first. */
  ChainList complement(int n) {
    int[] mirrored = new int[setCount()];
    for (int chain = 0; chain < count(); chain++) {
      int place = starts[chain + 1];
      for (int set : chain(chain)) {
        mirrored[--place] = set ^ Cube.full(n);
      }
    }
    return new ChainList(mirrored, starts);
  }
}
