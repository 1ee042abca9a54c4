package org.oscd.engine.layer.graph;

import static org.oscd.engine.layer.graph.Graph.NONE;

import java.util.Arrays;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.OrbitIndex;
import org.oscd.symmetry.Orbits;

/**
 * The chains of one member that may still grow, one from each orbit. A chain is stored as its
 * bottom and its <em>steps</em>, the elements that it adds, in one byte each.
 *
 * <p>The invariant: chain c starts at the least set of orbit c on the lowest level that the member
 * has so far. Only an orthogonal decomposition has further chains after those, which have stopped
 * growing downwards but still reach the highest level.
 */
public final class OpenChains {
  /**
   * Marks a step after which the chain has no set. Only the orthogonal decompositions in
   * checkpoints of release 0.1.0 skip levels so. The sets that they skip make claims too, which
   * does no harm.
   */
  static final int SKIP = 32;

  final int[] bottoms;

  /** The steps of the longest chains. Shorter ones are filled up to that with {@code NONE}. */
  final int stride;

  final byte[] steps;

  /**
   * For each chain, the {@linkplain Orbits place} of the complement of its top; or {@code NONE} if
   * it has stopped growing upwards.
   */
  final int[] tops;

  /** The number of chains that start on the lowest level. */
  final int reachingBottom;

  OpenChains(int[] bottoms, int stride, int reachingBottom) {
    this.bottoms = bottoms;
    this.stride = stride;
    this.reachingBottom = reachingBottom;
    steps = new byte[Math.multiplyExact(bottoms.length, stride)];
    Arrays.fill(steps, (byte) NONE);
    tops = new int[bottoms.length];
  }

  /** Returns the start of a search, in which each set of level floor(n/2) is a chain. */
  public static OpenChains middle(int n, Group group, OrbitCache cache) {
    int[] sets = cache.get(n / 2, group).orbits().leastSets();
    OrbitIndex complements = cache.get(n - n / 2, group);
    OpenChains open = new OpenChains(sets, 0, sets.length);
    for (int chain = 0; chain < sets.length; chain++) {
      open.tops[chain] = complements.locate(sets[chain] ^ Cube.full(n));
    }
    return open;
  }

  /** Renames and orders any chains that are open before a layer, so that the invariant holds. */
  public static OpenChains of(
      Decomposition chains, LayerLevels next, Group group, OrbitCache cache) {
    OrbitIndex lowest = cache.get(next.innerBottom(), group);
    OrbitIndex highest = cache.get(next.n() - next.innerTop(), group);
    Orbits orbits = lowest.orbits();
    OpenChains open =
        new OpenChains(
            new int[chains.chainCount()], next.innerTop() - next.innerBottom(), orbits.size());
    for (int c = 0, further = orbits.size(); c < chains.chainCount(); c++) {
      int[] sets = chains.chain(c);
      int place =
          Integer.bitCount(sets[0]) == next.innerBottom()
              ? lowest.locate(sets[0])
              : orbits.place(further++, 0);
      int chain = orbits.number(place);
      open.bottoms[chain] = orbits.undo(sets[0], place);
      for (int k = 1, at = chain * open.stride; k < sets.length; k++) {
        for (int added = orbits.undo(sets[k] ^ sets[k - 1], place);
            added != 0;
            added &= added - 1) {
          int skip = Integer.bitCount(added) > 1 ? SKIP : 0;
          open.steps[at++] = (byte) (Integer.numberOfTrailingZeros(added) | skip);
        }
      }
      int top = orbits.undo(sets[sets.length - 1], place);
      open.tops[chain] =
          Integer.bitCount(top) == next.innerTop()
              ? highest.locate(top ^ Cube.full(next.n()))
              : NONE;
    }
    return open;
  }

  public int count() {
    return bottoms.length;
  }

  /** Returns the number of steps of the longest chains. */
  public int longest() {
    return stride;
  }

  /** Returns the element that a chain adds in one step, as a set; 0 if the chain is shorter. */
  public int step(int chain, int k) {
    int element = steps[chain * stride + k];
    return 1 << element & ~(element >> 31);
  }

  /** Returns the number of levels that a chain spans. */
  int size(int chain) {
    int length = stride;
    while (length > 0 && steps[chain * stride + length - 1] == NONE) {
      length--;
    }
    return length + 1;
  }

  void copy(int chain, Decomposition.Builder out) {
    int set = bottoms[chain];
    out.add(set);
    for (int at = chain * stride, end = at + stride; at < end && steps[at] != NONE; at++) {
      set |= 1 << (steps[at] & ~SKIP);
      if (steps[at] < SKIP) {
        out.add(set);
      }
    }
    out.endChain();
  }

  /** Spells all chains out. */
  public Decomposition toDecomposition() {
    Decomposition.Builder out = new Decomposition.Builder(count() * (stride + 1), count());
    for (int chain = 0; chain < count(); chain++) {
      copy(chain, out);
    }
    return out.build();
  }
}
