package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.SplittableRandom;

/**
 * Finds a cycle through an arc whose arcs have two colours in turn, so that those can be swapped.
 * With two single colours there is just one such cycle, and it nearly always makes a new diamond.
 * But a node has two arcs of a pair's colour, so the ways on form a tree. One grows from each end
 * of the arc, breadth first, along arcs that would be in no diamond after the swap, until they
 * meet.
 *
 * <p>This only reads the colouring, and needs no lock. An instance is for one thread.
 */
final class CycleSearch {
  private final Colouring colouring;
  private final int nodes;

  // A vertex is a left node, or a right node plus the number of nodes on one side. For each: the
  // mark of the tree that has it, and the arc by which it was gained.
  private final int[] marks;
  private final int[] arcsTo;
  private final Tree[] trees = {new Tree(), new Tree()};
  private int lastMark;

  private int first;
  private int own;
  private int other;

  /** The tree from one end of the first arc. */
  private static final class Tree {
    final IntArrayList vertices = new IntArrayList();
    int visited;
    int mark;

    /** The arcs that it has left out as they would be in a diamond, each after its near vertex. */
    final IntArrayList blocked = new IntArrayList();
  }

  CycleSearch(Colouring colouring) {
    this.colouring = colouring;
    nodes = colouring.graph.nodes();
    marks = new int[2 * nodes];
    arcsTo = new int[2 * nodes];
  }

  /**
   * Returns the arcs of a cycle in their order, or none. The first is the given one, and every
   * second one had its colour.
   *
   * @param rescues how often a tree that has died may go on by a random arc that it had left out.
   *     The diamond is then not removed but moved, to where it may be easier to remove
   */
  IntArrayList find(int arc, int ownColour, int otherColour, int rescues, SplittableRandom random) {
    first = arc;
    own = ownColour;
    other = otherColour;
    for (Tree tree : trees) {
      tree.vertices.elementsCount = 0;
      tree.blocked.elementsCount = 0;
      tree.visited = 0;
      tree.mark = ++lastMark;
      gain(tree, vertex(tree == trees[1], first), first);
    }
    IntArrayList cycle = new IntArrayList();
    for (int spare = rescues; cycle.isEmpty(); ) {
      Tree tree = trees[trees[0].visited <= trees[1].visited ? 0 : 1];
      if (tree.visited < tree.vertices.size()) {
        visit(tree, tree.vertices.get(tree.visited++), cycle);
      } else if (spare-- > 0 && !tree.blocked.isEmpty()) {
        int pick = 2 * random.nextInt(tree.blocked.size() / 2);
        extend(tree, tree.blocked.get(pick), tree.blocked.get(pick + 1), cycle);
      } else {
        break;
      }
    }
    return cycle;
  }

  private void visit(Tree tree, int from, IntArrayList cycle) {
    boolean right = from >= nodes;
    // A tree leaves its root by the other colour, and so it leaves every vertex on that side.
    int wanted = right == (tree == trees[1]) ? other : own;
    int node = right ? from - nodes : from;
    for (int rest = colouring.slotsOf(wanted, right, node);
        rest != 0 && cycle.isEmpty();
        rest &= rest - 1) {
      int arc = colouring.arcAt(right, node, Integer.numberOfTrailingZeros(rest));
      if (arc == first || marks[vertex(!right, arc)] == tree.mark) {
        continue;
      }
      if (colouring.diamonds(arc, own + other - wanted, null) > 0) {
        tree.blocked.add(from, arc);
      } else {
        extend(tree, from, arc, cycle);
      }
    }
  }

  /** Adds the far end of an arc to a tree, or lists the cycle if that is in the other tree. */
  private void extend(Tree tree, int from, int arc, IntArrayList cycle) {
    int to = vertex(from < nodes, arc);
    if (marks[to] < trees[0].mark) {
      gain(tree, to, arc);
    } else if (marks[to] != tree.mark) {
      addBranch(from, cycle);
      cycle.add(first);
      Forest.reverse(cycle, 0);
      cycle.add(arc);
      addBranch(to, cycle);
    }
  }

  private int vertex(boolean right, int arc) {
    return colouring.end(right, arc) + (right ? nodes : 0);
  }

  private void gain(Tree tree, int vertex, int arc) {
    marks[vertex] = tree.mark;
    arcsTo[vertex] = arc;
    tree.vertices.add(vertex);
  }

  /** Adds the arcs from a vertex to the root of its tree. */
  private void addBranch(int vertex, IntArrayList cycle) {
    for (int at = vertex; arcsTo[at] != first; at = vertex(at < nodes, arcsTo[at])) {
      cycle.add(arcsTo[at]);
    }
  }
}
