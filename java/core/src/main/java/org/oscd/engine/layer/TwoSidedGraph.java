package org.oscd.engine.layer;

import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;

/**
 * Adds levels k and n - k to symmetric chains. On the left are the new lower sets and then the
 * tops, and on the right the bottoms and then the new upper sets. A <em>down</em> arc joins a lower
 * set to a bottom, an <em>up</em> arc joins a top to an upper set, and a <em>stop</em> joins a top
 * to its own bottom. So in a perfect matching a chain grows at both ends or at neither.
 */
public final class TwoSidedGraph extends Graph {
  /** Where the row of a top would start if it were left node 0. */
  private final int outward;

  private final int outwardDegree;
  private final int count;
  private final int stops;
  private final Ends bottoms;
  private final Ends tops;
  private final int[] bottomOf;
  private final int[] topOf;

  /**
   * Links the ends of the chains.
   *
   * @param stops the number of ways to stop, which differ in the set that the chain owns
   * @param bothWays whether {@link #top} is asked often enough to keep a table
   */
  TwoSidedGraph(Decomposition chains, Covers covers, int n, int stops, boolean bothWays) {
    super(chains, covers);
    outwardDegree = covers.outwardDegree;
    outward = covers.outward - newSets * outwardDegree;
    count = chains.chainCount();
    this.stops = Cube.full(stops) << outwardDegree;
    bottoms = new Ends(chains, covers, 0);
    tops = new Ends(chains, covers, Cube.full(n));
    int[] bottomOfChain = new int[count];
    for (int bottom = 0; bottom < count; bottom++) {
      bottomOfChain[bottoms.chain(bottom)] = bottom;
    }
    bottomOf = new int[count];
    for (int top = 0; top < count; top++) {
      bottomOf[top] = bottomOfChain[tops.chain(top)];
    }
    topOf = bothWays ? bottomOfChain : new int[0];
    for (int top = 0; top < topOf.length; top++) {
      topOf[bottomOf[top]] = top;
    }
  }

  /** Returns the right node for the bottom of the chain whose top is a left node. */
  public int bottom(int top) {
    return bottomOf[top - newSets];
  }

  /** Returns the left node for the top of the chain whose bottom is a right node. */
  public int top(int bottom) {
    return newSets
        + (topOf.length > 0 ? topOf[bottom] : tops.orbit(chains.top(bottoms.chain(bottom))));
  }

  @Override
  public int lefts() {
    return newSets + count;
  }

  @Override
  public int rights() {
    return newSets + count;
  }

  @Override
  public int edges(int left) {
    return Cube.full(left < newSets ? inwardDegree : outwardDegree);
  }

  @Override
  public int stops(int left) {
    return left < newSets ? 0 : stops;
  }

  @Override
  public int head(int left, int slot) {
    if (left < newSets) {
      return Covers.orbit(entries[left * inwardDegree + slot]);
    }
    return slot < outwardDegree
        ? count + Covers.orbit(entries[outward + left * outwardDegree + slot])
        : bottom(left);
  }

  /** Which kind of arc comes next is a toss-up, so this picks by masks and not by branches. */
  @Override
  public void heads(int[] arcs, int size, int[] out) {
    for (int k = 0; k < size; k++) {
      int left = Arc.left(arcs[k]);
      int slot = Arc.slot(arcs[k]);
      int down = (left - newSets) >> 31;
      int up = ~down & (slot - outwardDegree) >> 31;
      out[k] =
          ((left * inwardDegree + slot) & down) | ((outward + left * outwardDegree + slot) & up);
    }
    for (int k = 0; k < size; k++) {
      out[k] = entries[out[k]];
    }
    for (int k = 0; k < size; k++) {
      int top = Arc.left(arcs[k]) - newSets;
      int stop = ~top >> 31 & (outwardDegree - 1 - Arc.slot(arcs[k])) >> 31;
      out[k] =
          ((Covers.orbit(out[k]) + (count & ~top >> 31)) & ~stop) | (bottomOf[top & stop] & stop);
    }
  }

  @Override
  public int tails(int right, int[] out) {
    boolean bottom = right < count;
    int degree = bottom ? outwardDegree : inwardDegree;
    int first = bottom ? covers.outward + right * degree : (right - count) * degree;
    for (int k = 0; k < degree; k++) {
      out[k] = Covers.orbit(entries[first + k]) + (bottom ? 0 : newSets);
    }
    if (bottom) {
      out[degree++] = top(right);
    }
    return degree;
  }

  @Override
  public int set(int left, int slot) {
    if (left < newSets) {
      return bottoms.gained(head(left, slot), entry(left, slot));
    }
    return slot < outwardDegree ? tops.gained(left - newSets, entry(left, slot)) : NONE;
  }

  /** Returns the set that a chain owns if it takes a stop. */
  int owned(int left, int slot) {
    return chains.set(chain(left, slot), slot - outwardDegree);
  }

  @Override
  int chain(int left, int slot) {
    return left < newSets ? bottoms.chain(head(left, slot)) : tops.chain(left - newSets);
  }

  @Override
  int end(int left, int slot) {
    return left < newSets ? head(left, slot) : left - newSets;
  }

  @Override
  int entry(int left, int slot) {
    return entries[(left < newSets ? left * inwardDegree : outward + left * outwardDegree) + slot];
  }

  /**
   * Chains come out in the order of their bottoms' orbits, and those that end with the least set.
   */
  @Override
  Grown grow(byte[] slots) {
    int[] newTops = newTops(slots);
    return new Grown(goingOn(slots, newTops), ended(newTops));
  }

  /** Returns for each bottom the set that its chain gains at the top. */
  private int[] newTops(byte[] slots) {
    int[] newTops = new int[count];
    for (int left = newSets; left < slots.length; left++) {
      newTops[bottom(left)] = set(left, slots[left]);
    }
    return newTops;
  }

  private Decomposition goingOn(byte[] slots, int[] newTops) {
    Decomposition.Builder out = new Decomposition.Builder(newSets * (chains.size(0) + 2), newSets);
    for (int left = 0; left < newSets; left++) {
      extend(entries[left * inwardDegree + slots[left]], newTops, out);
    }
    return out.build();
  }

  private void extend(int entry, int[] newTops, Decomposition.Builder out) {
    int bottom = Covers.orbit(entry);
    out.add(bottoms.gained(bottom, entry));
    copy(bottoms.chain(bottom), 0, out);
    out.add(newTops[bottom]);
    out.endChain();
  }

  private Decomposition ended(int[] newTops) {
    Decomposition.Builder out =
        new Decomposition.Builder((count - newSets) * chains.size(0), count - newSets);
    for (int bottom = 0; bottom < count; bottom++) {
      if (newTops[bottom] == NONE) {
        copy(bottoms.chain(bottom), bottoms.toLeast(bottom), out);
        out.endChain();
      }
    }
    return out.build();
  }
}
