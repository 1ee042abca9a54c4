package org.oscd.engine.layer.graph;

import org.oscd.cube.Cube;
import org.oscd.machine.Context;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.OrbitIndex;
import org.oscd.symmetry.Orbits;

/**
 * The edges of the cube between an <em>outer</em> level k and an <em>inner</em> level k + 1, up to
 * a group. One table serves every member that has this group. It also serves the upper half of the
 * cube, whose sets are stored as their complements.
 *
 * <p>A <em>node</em> is an orbit: first come the outer ones, and then the inner ones. Its edges are
 * those of its least set. They are numbered by <em>slots</em>, in the order of the elements that
 * they add or remove.
 *
 * <p>Take levels 1 and 2 of Q_5 under the rotation. Node 0 is {1}, node 1 is {1,2} and node 2 is
 * {1,3}. Slot 2 of node 0 adds the third element that is lacking, and so leads to {1,4}. That is
 * {1,3} turned by 3 steps, so the far node is 2 and the <em>renaming</em> is 3. The turn takes
 * element 1 to 4, so seen from node 2 the same edge removes element 1, which is slot 0. So the
 * <em>twin</em> of the edge is the {@link Arc} of node 2 and slot 0, or binary 10 00000.
 */
public final class Covers {
  /** Enough work to be worth a thread's while, and little enough to stop soon when cancelled. */
  private static final int NODES_PER_TASK = 1 << 11;

  private final Orbits outer;
  private final Orbits inner;
  private final Group group;
  private final int full;
  final int outerNodes;
  final int outerDegree;
  final int innerDegree;

  /** For each node, the elements by which its least set can move to the other level. */
  final int[] elements;

  // A row for each node, with a cell for each of its edges. The twin is the same edge as an Arc of
  // the far node. The renaming takes the far node's least set to the far end of the edge.
  final int[] twins;
  final char[] renamings;

  Covers(int n, int k, OrbitIndex outerIndex, OrbitIndex innerIndex, Context context) {
    outer = outerIndex.orbits();
    inner = innerIndex.orbits();
    group = outer.group();
    full = Cube.full(n);
    outerNodes = outer.size();
    outerDegree = n - k;
    innerDegree = k + 1;
    elements = new int[outerNodes + inner.size()];
    twins = new int[row(elements.length)];
    renamings = new char[twins.length];
    context.each(
        (elements.length + NODES_PER_TASK - 1) / NODES_PER_TASK,
        task -> {
          int end = Math.min(elements.length, (task + 1) * NODES_PER_TASK);
          for (int node = task * NODES_PER_TASK; node < end; node++) {
            if (node < outerNodes) {
              fillRow(node, outer.least(node), full, innerIndex, outerNodes);
            } else {
              fillRow(node, inner.least(node - outerNodes), 0, outerIndex, 0);
            }
          }
        });
  }

  /** The flip is the full set if the edges add an element to the set, and 0 if they remove one. */
  private void fillRow(int node, int set, int flip, OrbitIndex far, int firstFarNode) {
    elements[node] = set ^ flip;
    for (int at = row(node), rest = set ^ flip; rest != 0; rest &= rest - 1, at++) {
      int bit = Integer.lowestOneBit(rest);
      int place = far.locate(set ^ bit);
      renamings[at] = (char) outer.renaming(place);
      int back = group.inverse(outer.renaming(place));
      int farElements = group.apply(set ^ bit ^ flip ^ full, back);
      twins[at] =
          Arc.of(
              firstFarNode + outer.number(place),
              Integer.bitCount(farElements & (group.apply(bit, back) - 1)));
    }
  }

  public Orbits outer() {
    return outer;
  }

  public Orbits inner() {
    return inner;
  }

  public Group group() {
    return group;
  }

  /** Returns the number of nodes on both levels together. */
  public int nodes() {
    return elements.length;
  }

  /** Returns where the row of a node starts. */
  int row(int node) {
    int innerRows = node - outerNodes;
    return node * outerDegree - (innerRows & ~innerRows >> 31) * (outerDegree - innerDegree);
  }

  /** Returns the node at the other end of an edge. */
  public int far(int node, int slot) {
    return Arc.node(twins[row(node) + slot]);
  }

  /** Returns the renaming that takes the far node's least set to the other end of an edge. */
  public int renaming(int node, int slot) {
    return renamings[row(node) + slot];
  }

  /** Returns the element that an edge adds to or removes from a node's least set, as a set. */
  public int element(int node, int slot) {
    return 1 << Bits.nth(elements[node], slot);
  }

  /** Returns the slot of the edge that adds or removes an element, which is given as a set. */
  public int slot(int node, int element) {
    return Integer.bitCount(elements[node] & (element - 1));
  }

  /** Returns the least set of a node. */
  public int least(int node) {
    return node < outerNodes ? elements[node] ^ full : elements[node];
  }

  /** Returns the renamings that keep the least set of a node. */
  public int[] stabiliser(int node) {
    return node < outerNodes ? outer.stabiliser(node) : inner.stabiliser(node - outerNodes);
  }

  /**
   * Says whether the same renamings keep both ends of an edge. A chain can only use such an edge: a
   * renaming that kept one end and moved the other would give the kept end two chains.
   */
  public boolean isBalanced(int node, int slot) {
    int element = element(node, slot);
    for (int g : stabiliser(node)) {
      if (group.apply(element, g) != element) {
        return false;
      }
    }
    return stabiliser(far(node, slot)).length == stabiliser(node).length;
  }
}
