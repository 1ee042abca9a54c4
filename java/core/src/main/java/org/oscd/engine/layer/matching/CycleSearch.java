package org.oscd.engine.layer.matching;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds cycles whose arcs have two colours in turn, so that those can be swapped. With two single
 * colours there is just one such cycle through an arc, and it nearly always makes a new diamond.
 * But a node has two arcs of a pair's colour, so the ways on form a tree.
 *
 * <p>Direct the arcs of the first colour to the left, and those of the second to the right. We then
 * look for directed cycles through some <em>root</em> arcs. From the head of each root a tree grows
 * forwards, and from its tail one grows backwards, along arcs that would be in no diamond after the
 * swap. When a forward tree meets a backward one, the two are <em>linked</em> and stop. If a tree
 * dies, its root is dropped, and the tree that was linked to that root goes on. In the end all
 * trees that are left are linked, and as no two share a vertex, the links form disjoint cycles.
 *
 * <p>Among N nodes, the two trees of a single root meet after about sqrt(N) steps. With k roots a
 * tree may meet any of k others, and needs only sqrt(N / k).
 *
 * <p>This only reads the colouring. An instance is for one thread, and no other may change the arcs
 * of the two colours meanwhile.
 */
final class CycleSearch {
  private final Colouring colouring;
  private final int nodes;

  // A vertex is a left node, or a right node plus the number of nodes on one side. For each: the
  // mark of the tree that has it, and the arc by which it was gained.
  private final int[] marks;
  private final int[] arcsTo;

  /** The forward and then the backward tree of each root. Their marks count up from the first. */
  private final List<Tree> trees = new ArrayList<>();

  private int firstMark = 1;
  private int leftwards;
  private int rightwards;

  private final class Tree {
    final int index = trees.size();
    final IntArrayList vertices = new IntArrayList();

    /** The arcs that it has left out as they would be in a diamond, each after its near vertex. */
    final IntArrayList blocked = new IntArrayList();

    final int root;
    int visited;
    boolean dropped;

    // The tree that it is linked to, the arc that links them, and its own end of that arc.
    @Nullable Tree link;
    int linkArc;
    int linkVertex;

    Tree(int root) {
      this.root = root;
    }

    boolean isBackward() {
      return index % 2 == 1;
    }

    boolean isGrowing() {
      return link == null && !dropped;
    }

    /** Returns the tree at the other end of its root. */
    Tree sibling() {
      return trees.get(index ^ 1);
    }

    void gain(int vertex, int arc) {
      marks[vertex] = firstMark + index;
      arcsTo[vertex] = arc;
      vertices.add(vertex);
    }

    void linkTo(Tree other, int arc, int vertex) {
      link = other;
      linkArc = arc;
      linkVertex = vertex;
    }

    /** Adds the arcs between its root and its link. */
    void addBranch(IntArrayList cycle) {
      for (int at = linkVertex; arcsTo[at] != root; at = vertex(at < nodes, arcsTo[at])) {
        cycle.add(arcsTo[at]);
      }
    }
  }

  CycleSearch(Colouring colouring) {
    this.colouring = colouring;
    nodes = colouring.graph.nodes();
    marks = new int[2 * nodes];
    arcsTo = new int[2 * nodes];
  }

  /**
   * Returns the arcs of some disjoint cycles, each of which goes through one or more of the roots.
   *
   * @param rescues how often a tree that has died may go on by a random arc that it had left out.
   *     The diamond is then not removed but moved, to where it may be easier to remove
   */
  List<IntArrayList> find(
      IntArrayList roots, int first, int second, int rescues, SplittableRandom random) {
    leftwards = first;
    rightwards = second;
    plant(roots);
    int spare = rescues;
    for (boolean growing = true; growing; ) {
      growing = false;
      for (Tree tree : trees) {
        if (!tree.isGrowing()) {
          continue;
        }
        growing = true;
        if (tree.visited < tree.vertices.size()) {
          visit(tree, tree.vertices.get(tree.visited++));
        } else if (spare-- > 0 && !tree.blocked.isEmpty()) {
          int pick = 2 * random.nextInt(tree.blocked.size() / 2);
          extend(tree, tree.blocked.get(pick), tree.blocked.get(pick + 1));
        } else {
          dropRoot(tree);
        }
      }
    }
    return cycles();
  }

  /** A root that shares a vertex with an earlier one is left out. */
  private void plant(IntArrayList roots) {
    firstMark += trees.size();
    trees.clear();
    for (int root : roots.toArray()) {
      boolean pointsRight = colouring.colour(root) == rightwards;
      int[] ends = {vertex(pointsRight, root), vertex(!pointsRight, root)};
      if (marks[ends[0]] < firstMark && marks[ends[1]] < firstMark) {
        for (int end : ends) {
          Tree tree = new Tree(root);
          trees.add(tree);
          tree.gain(end, root);
        }
      }
    }
  }

  private void visit(Tree tree, int from) {
    boolean right = from >= nodes;
    int wanted = right == tree.isBackward() ? rightwards : leftwards;
    int node = right ? from - nodes : from;
    for (int rest = colouring.slotsOf(wanted, right, node);
        rest != 0 && tree.isGrowing();
        rest &= rest - 1) {
      int arc = colouring.arcAt(right, node, Integer.numberOfTrailingZeros(rest));
      if (marks[vertex(!right, arc)] == firstMark + tree.index) {
        continue;
      }
      if (colouring.diamonds(arc, leftwards + rightwards - wanted, null) > 0) {
        tree.blocked.add(from, arc);
      } else {
        extend(tree, from, arc);
      }
    }
  }

  /** Adds the far end of an arc to a tree or, if another tree has it, tries to link the two. */
  private void extend(Tree tree, int from, int arc) {
    int to = vertex(from < nodes, arc);
    if (marks[to] < firstMark) {
      tree.gain(to, arc);
      return;
    }
    Tree other = trees.get(marks[to] - firstMark);
    if (other.isGrowing() && other.isBackward() != tree.isBackward()) {
      tree.linkTo(other, arc, from);
      other.linkTo(tree, arc, to);
    }
  }

  private static void dropRoot(Tree dead) {
    Tree sibling = dead.sibling();
    dead.dropped = true;
    sibling.dropped = true;
    if (sibling.link != null) {
      sibling.link.link = null;
      sibling.link = null;
    }
  }

  /** Follows the links from root to root, and takes each away once it has been passed. */
  private List<IntArrayList> cycles() {
    List<IntArrayList> cycles = new ArrayList<>();
    for (int index = 0; index < trees.size(); index += 2) {
      IntArrayList cycle = new IntArrayList();
      for (Tree forward = trees.get(index); forward.link != null; ) {
        Tree backward = forward.link;
        forward.link = null;
        cycle.add(forward.root, forward.linkArc);
        forward.addBranch(cycle);
        backward.addBranch(cycle);
        forward = backward.sibling();
      }
      if (!cycle.isEmpty()) {
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  private int vertex(boolean right, int arc) {
    return colouring.end(right, arc) + (right ? nodes : 0);
  }
}
