package org.oscd.engine.layer.graph;

import org.oscd.cube.Cube;
import org.oscd.symmetry.Orbits;

/**
 * One member's bipartite graph in a layer. A matching of all its left nodes says how the member's
 * chains grow. Both sides are numbered like the nodes of {@link Covers}, the outer ones first:
 *
 * <pre>
 *            left                       right
 *   outer    new lower sets --.    .--> new upper sets
 *                        down  \  /  up
 *                               \/
 *                               /\
 *   inner    tops of chains ---'  '---> bottoms of chains
 *                           ---stop--->
 * </pre>
 *
 * <p>A <em>down</em> arc puts a new set below the bottom of a chain, and an <em>up</em> arc puts
 * one above its top. A <em>stop</em> joins the top of a chain to its own bottom, and ends the
 * chain. So in a perfect matching a chain grows at both ends or at neither, and stays symmetric.
 *
 * <p>A layer that adds only one level has only the new sets on the left, and only the ends next to
 * them on the right. Those ends need not all be matched.
 *
 * <p>No arc is stored. An arc is a node and one of its slots: first the edges of {@link Covers},
 * and then the stops. As the upper half of the cube is stored by complements, the graph looks the
 * same from the right as from the left, but for where the stops lead.
 */
public final class Graph {
  /** No node, slot or arc. */
  public static final int NONE = -1;

  private final LayerLevels levels;
  private final Covers covers;
  private final OpenChains chains;
  private final Orbits places;
  private final int newSets;
  private final int innerDegree;
  private final int outerSlots;
  private final int innerSlots;

  /** For each orbit of tops, its chain and the renaming that is in that chain's entry of tops. */
  private final int[] chainsByTop;

  /**
   * Creates the graph of a member's open chains.
   *
   * @param stops how many ways a chain has to stop, which differ only in what they claim
   */
  public Graph(LayerLevels levels, Covers covers, OpenChains chains, int stops) {
    this.levels = levels;
    this.covers = covers;
    this.chains = chains;
    places = covers.inner();
    newSets = covers.outerNodes;
    innerDegree = covers.innerDegree;
    outerSlots = Cube.full(covers.outerDegree);
    innerSlots = Cube.full(innerDegree + (levels.isTwoSided() ? stops : 0));
    chainsByTop = new int[covers.inner().size()];
    for (int chain = 0; chain < chains.count() && levels.addsTop(); chain++) {
      int top = chains.tops[chain];
      if (top != NONE) {
        chainsByTop[places.number(top)] = places.place(chain, places.renaming(top));
      }
    }
  }

  public LayerLevels levels() {
    return levels;
  }

  public Covers covers() {
    return covers;
  }

  public OpenChains chains() {
    return chains;
  }

  /** Returns the number of outer nodes on one side, which is also the first inner node. */
  public int newSets() {
    return newSets;
  }

  /** Returns the number of left nodes. They are numbered from 0. */
  public int lefts() {
    return levels.isTwoSided() ? covers.nodes() : newSets;
  }

  /** Returns the first right node. The others follow it, up to {@link #nodes}. */
  public int firstRight() {
    return levels.isTwoSided() ? 0 : newSets;
  }

  /** Returns one more than the highest node of either side. */
  public int nodes() {
    return covers.nodes();
  }

  /** Says whether a matching of all left nodes also matches all right ones. */
  public boolean isSquare() {
    return lefts() == nodes() - firstRight();
  }

  /** Returns a bit for each slot of a node on either side. */
  public int slots(int node) {
    return node < newSets ? outerSlots : innerSlots;
  }

  /** Returns a bit for each slot of a node whose arc is a stop. */
  public int stops(int node) {
    return node < newSets ? 0 : innerSlots >>> innerDegree << innerDegree;
  }

  public boolean isStop(int node, int slot) {
    return stopMask(node, slot) != 0;
  }

  /** Returns all ones for a stop, and 0 for an edge. */
  private int stopMask(int node, int slot) {
    return ((newSets - 1 - node) & (innerDegree - 1 - slot)) >> 31;
  }

  /** Returns the right node that a slot of a left node leads to. */
  public int head(int left, int slot) {
    return isStop(left, slot) ? bottom(left) : covers.far(left, slot);
  }

  /**
   * Finds the right nodes of many arcs. Whether the next one is a stop is a toss-up, so this looks
   * up both answers and picks by masks. A wrongly predicted branch would throw away the lookups
   * that are under way.
   */
  public void heads(int[] arcs, int count, int[] out, int[] scratch) {
    for (int k = 0; k < count; k++) {
      int left = Arc.node(arcs[k]);
      int stop = stopMask(left, Arc.slot(arcs[k]));
      out[k] = (covers.row(left) + Arc.slot(arcs[k])) & ~stop;
      scratch[k] = (left - newSets) & stop;
    }
    Gather.ints(covers.twins, out, count, out);
    Gather.ints(chainsByTop, scratch, count, scratch);
    for (int k = 0; k < count; k++) {
      int stop = stopMask(Arc.node(arcs[k]), Arc.slot(arcs[k]));
      out[k] = (Arc.node(out[k]) & ~stop) | ((newSets + places.number(scratch[k])) & stop);
    }
  }

  /**
   * Finds the chains that many arcs meet, and reads what their claims are worked out from. The
   * caller must store the result, or the compiler would leave that reading out.
   */
  public int prefetch(int[] arcs, int count, int[] chainsMet) {
    int sum = 0;
    for (int k = 0; k < count; k++) {
      int left = Arc.node(arcs[k]);
      int edge = (covers.row(left) + Arc.slot(arcs[k])) & ~stopMask(left, Arc.slot(arcs[k]));
      chainsMet[k] = Math.max(left, Arc.node(covers.twins[edge])) - newSets;
      sum += covers.renamings[edge] + covers.elements[left];
    }
    for (int k = 0; k < count; k++) {
      int atTop = levels.addsBottom() ? (newSets - 1 - Arc.node(arcs[k])) >> 31 : -1;
      chainsMet[k] =
          (places.number(chainsByTop[chainsMet[k] & atTop]) & atTop) | (chainsMet[k] & ~atTop);
    }
    for (int k = 0; k < count && chains.stride > 0; k++) {
      sum += chains.steps[chainsMet[k] * chains.stride];
    }
    return sum;
  }

  /** Returns the arc that a slot of a right node stands for, by its left node and slot. */
  public int arcInto(int right, int slot) {
    return isStop(right, slot) ? Arc.of(top(right), slot) : covers.twins[covers.row(right) + slot];
  }

  /** Returns the same arc as its right node sees it: that node, and its slot there. */
  public int twin(int left, int slot) {
    return isStop(left, slot) ? Arc.of(bottom(left), slot) : covers.twins[covers.row(left) + slot];
  }

  /**
   * Lists all arcs into many right nodes, and returns how many there are.
   *
   * @param labels for each right node, a number that is listed beside each of its arcs
   */
  public int arcsInto(int[] rights, int[] labels, int count, int[] arcs, int[] arcLabels) {
    // First both ends of each row are fetched, all at once, only to have them in the cache.
    for (int k = 0; k < count; k++) {
      arcs[2 * k] = covers.row(rights[k]);
      arcs[2 * k + 1] = covers.row(rights[k] + 1) - 1;
    }
    Gather.ints(covers.twins, arcs, 2 * count, arcs);
    int length = 0;
    for (int k = 0; k < count; k++) {
      int row = covers.row(rights[k]);
      int degree = covers.row(rights[k] + 1) - row;
      System.arraycopy(covers.twins, row, arcs, length, degree);
      for (int slot = degree; slots(rights[k]) >>> slot != 0; slot++) {
        arcs[length + degree++] = Arc.of(top(rights[k]), slot);
      }
      for (int end = length + degree; length < end; length++) {
        arcLabels[length] = labels[k];
      }
    }
    return length;
  }

  /**
   * Carries a set of arcs over to the right side.
   *
   * @param byLeft for each left node, a bit for each of its slots that is in the set
   * @return a bit for each slot of the right node that is in the set
   */
  public int slotsInto(int right, int[] byLeft) {
    int degree = right < newSets ? covers.outerDegree : innerDegree;
    int slots = stops(right) == 0 ? 0 : byLeft[top(right)] & stops(right);
    for (int slot = 0, row = covers.row(right); slot < degree; slot++) {
      int arc = covers.twins[row + slot];
      slots |= (byLeft[Arc.node(arc)] >>> Arc.slot(arc) & 1) << slot;
    }
    return slots;
  }

  /** Returns a bit for each slot of a left node whose head is not in a set of right nodes. */
  public int slotsAvoiding(int left, long[] rights) {
    int degree = left < newSets ? covers.outerDegree : innerDegree;
    int into = 0;
    for (int slot = 0, row = covers.row(left); slot < degree; slot++) {
      int right = Arc.node(covers.twins[row + slot]);
      into |= ((int) (rights[right >>> 6] >>> right) & 1) << slot;
    }
    if (left >= newSets) {
      into |= stops(left) & -((int) (rights[bottom(left) >>> 6] >>> bottom(left)) & 1);
    }
    return slots(left) & ~into;
  }

  /** Returns the right node for the bottom of the chain whose top is a left node. */
  public int bottom(int top) {
    return newSets + chainOfTop(top);
  }

  /** Returns the left node for the top of the chain whose bottom is a right node. */
  public int top(int bottom) {
    return newSets + places.number(chains.tops[bottom - newSets]);
  }

  /** Returns the chain that has its top at an inner node. */
  public int chainOfTop(int top) {
    return places.number(chainsByTop[top - newSets]);
  }

  /** Returns the renaming that takes an inner node's least set to the complement of that top. */
  public int renamingOfTop(int top) {
    return places.renaming(chainsByTop[top - newSets]);
  }
}
