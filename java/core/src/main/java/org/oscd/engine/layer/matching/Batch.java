package org.oscd.engine.layer.matching;

/**
 * Some nodes of a {@link Forest} that are visited together, and the arcs that lead on from them.
 */
final class Batch {
  /** The most nodes. More would let more lookups overlap, but no longer fit in the first cache. */
  static final int NODES = 128;

  private static final int ARCS = NODES * Integer.SIZE + 3;

  // For each node: its entry in the forest, and the node itself.
  final int[] entries = new int[NODES];
  final int[] nodes = new int[NODES];
  int nodeCount;

  // For each arc: the entry that it leaves, the arc by its left node, its far node, and the partner
  // of that or NONE.
  final int[] parents = new int[ARCS];
  final int[] arcs = new int[ARCS];
  final int[] fars = new int[ARCS];
  final int[] partners = new int[ARCS];
  int count;

  /** For each arc, the one before it on its path; see {@link Matching#mate}. */
  final int[] pending = new int[ARCS];

  // Room for what is needed on the way.
  final int[] taken = new int[ARCS];
  final int[] heads = new int[ARCS];
  final int[] scratch = new int[ARCS];

  /** Moves an arc to an earlier position. */
  void move(int from, int to) {
    parents[to] = parents[from];
    arcs[to] = arcs[from];
    fars[to] = fars[from];
    partners[to] = partners[from];
  }
}
