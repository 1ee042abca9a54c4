package org.oscd.engine.layer.matching;

import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * Alternating trees that grow together, breadth first, from some roots on one side of a matching. A
 * tree grows from a node along a <em>free</em> arc, one whose claims nobody has, and gains the node
 * that the far end is matched to. Each node goes to the first tree that gets to it.
 *
 * <p>The nodes are kept in the order in which they were gained, and an <em>entry</em> is a position
 * in that order. The roots come first, so a tree is known by the entry of its root. The entries
 * that have not been visited yet are the <em>frontier</em>.
 *
 * <p>A forest only reads the matchings, and needs no lock. An instance is for one thread.
 */
final class Forest {
  private final Matchings matchings;
  private final KeyTest test;
  private final Batch batch;
  private Side side;

  // For each entry: its node, its tree, and the entry and the arc by which it was gained.
  private int[] nodes = new int[0];
  private int[] trees = new int[0];
  private int[] parents = new int[0];
  private int[] arcs = new int[0];
  private int roots;
  private int visited;
  private int size;

  /** For each tree, 1 while it may grow, and 0 once it has been stopped. */
  private byte[] growing = new byte[0];

  /** A bit for each node of the forest. */
  private final long[] contained;

  /** Whether a free arc has led to a hole on the far side. */
  private boolean foundHole;

  /** The batch is only used while a method runs, so forests of one thread can share it. */
  Forest(Matchings matchings, Batch batch) {
    this.matchings = matchings;
    this.batch = batch;
    test = new KeyTest(matchings);
    side = matchings.member(0).left;
    contained = new long[(matchings.layer.mostNodes() >>> 6) + 1];
  }

  /**
   * Clears the forest, and starts a tree at each of some different nodes.
   *
   * @param pending the arc that a path would take just before it gets to the roots, or {@code
   *     NONE}. That matters if it meets the same chain as the next arc, as the two then claim its
   *     ends
   */
  void plant(Side newSide, int pending, int... newRoots) {
    for (int entry = 0; entry < size; entry++) {
      contained[nodes[entry] >>> 6] = 0;
    }
    side = newSide;
    roots = newRoots.length;
    visited = 0;
    size = 0;
    foundHole = false;
    reserve(roots);
    for (int root : newRoots) {
      contained[root >>> 6] |= 1L << root;
      nodes[size] = root;
      trees[size] = size;
      arcs[size++] = pending;
    }
    if (growing.length < roots) {
      growing = new byte[roots];
    }
    Arrays.fill(growing, 0, roots, (byte) 1);
  }

  private void reserve(int more) {
    if (size + more >= nodes.length) {
      int room = size + more + size / 2 + Batch.NODES;
      nodes = Arrays.copyOf(nodes, room);
      trees = Arrays.copyOf(trees, room);
      parents = Arrays.copyOf(parents, room);
      arcs = Arrays.copyOf(arcs, room);
    }
  }

  /**
   * Grows one tree, and says whether it seems to be in no dead end: it gets to a hole on the far
   * side, or it has more than so many nodes and a frontier of at least some width.
   */
  boolean probe(Side newSide, int root, int pending, int nodeCount, int width) {
    plant(newSide, pending, root);
    while (frontier() > 0 && (size <= nodeCount || frontier() < width) && !foundHole) {
      look();
      gain();
    }
    return frontier() > 0 || foundHole;
  }

  /** Visits the next entries whose trees are growing, and leaves their free arcs in the batch. */
  void look() {
    int count = 0;
    int entry = visited;
    for (; entry < size && count < Batch.NODES; entry++) {
      batch.entries[count] = entry;
      batch.nodes[count] = nodes[entry];
      count += growing[trees[entry]];
    }
    visited = entry;
    batch.nodeCount = count;
    side.expand(batch);
    if (matchings.hasKeys) {
      dropHeld();
    }
  }

  /** Drops the arcs whose keys are held. Those that lead to nothing new are not worth the test. */
  private void dropHeld() {
    int kept = 0;
    for (int k = 0; k < batch.count; k++) {
      int partner = batch.partners[k];
      if (partner == NONE || !contains(partner)) {
        batch.pending[kept] = arcs[batch.parents[k]];
        batch.move(k, kept++);
      }
    }
    batch.count = kept;
    test.dropHeld(side.matching, batch);
  }

  /**
   * Adds the partners that {@link #look} has left in the batch. To need no branch, each is written
   * at the end of the entries, and that end moves on only if the partner is to be added.
   */
  void gain() {
    reserve(batch.count);
    int end = size;
    int allMatched = -1;
    for (int k = 0; k < batch.count; k++) {
      int isMatched = ~batch.partners[k] >> 31;
      int partner = batch.partners[k] & isMatched;
      int tree = trees[batch.parents[k]];
      long word = contained[partner >>> 6];
      int isAdded = (int) (~word >>> partner) & growing[tree] & isMatched;
      contained[partner >>> 6] = word | (long) isAdded << partner;
      nodes[end] = partner;
      trees[end] = tree;
      parents[end] = batch.parents[k];
      arcs[end] = batch.arcs[k];
      end += isAdded;
      allMatched &= isMatched;
    }
    size = end;
    foundHole |= allMatched == 0;
  }

  int size() {
    return size;
  }

  int frontier() {
    return size - visited;
  }

  int node(int entry) {
    return nodes[entry];
  }

  /** Returns the arc by which an entry was gained. */
  int arcTo(int entry) {
    return arcs[entry];
  }

  boolean contains(int node) {
    return (contained[node >>> 6] & 1L << node) != 0;
  }

  boolean isGrowing(int entry) {
    return growing[trees[entry]] != 0;
  }

  /** Stops the tree of an entry. Its nodes stay in the forest. */
  void stop(int entry) {
    growing[trees[entry]] = 0;
  }

  /**
   * Adds the arcs between an entry and its root to a path, in the order in which {@link
   * Matchings#follow} takes them: away from a left root, or towards a right one.
   */
  void addPath(int entry, IntArrayList path) {
    int first = path.size();
    for (int at = entry; at >= roots; at = parents[at]) {
      path.add(arcs[at]);
    }
    if (side.isLeft()) {
      reverse(path, first);
    }
  }

  /** Reverses the end of a list, from a position on. */
  static void reverse(IntArrayList list, int from) {
    for (int a = from, b = list.size() - 1; a < b; a++, b--) {
      int swapped = list.buffer[a];
      list.buffer[a] = list.buffer[b];
      list.buffer[b] = swapped;
    }
  }

  /**
   * Lists the root and the size of each tree that has died, which is to have no frontier and not to
   * have been stopped. After this, the forest cannot grow further.
   */
  IntArrayList dead() {
    for (int entry = visited; entry < size; entry++) {
      stop(entry);
    }
    int[] sizes = new int[roots];
    for (int entry = 0; entry < size; entry++) {
      sizes[trees[entry]]++;
    }
    IntArrayList dead = new IntArrayList();
    for (int tree = 0; tree < roots; tree++) {
      if (growing[tree] != 0) {
        dead.add(nodes[tree], sizes[tree]);
      }
    }
    return dead;
  }
}
