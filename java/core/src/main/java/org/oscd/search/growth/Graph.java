package org.oscd.search.growth;

/**
 * One member's bipartite graph in a layer, with its arcs grouped by left node.
 *
 * <p>On the left come the new sets first. Where chains grow at both ends, the top of chain c is the
 * left node {@code firstChain + c}, and its bottom is the right node of the same number.
 */
public final class Graph {
  /** What {@link #claim} returns past the last claim of an arc, and {@link #set} for a stop. */
  public static final int NONE = -1;

  private final int rightCount;
  private final int firstChain;
  private final int width;
  private final int[] firstArc;
  private final int[] heads;
  private final int[] sets;
  private final int[] claims;
  private int lefts;
  private int arcs;

  Graph(int leftCount, int rightCount, int firstChain, int arcLimit, int width) {
    this.rightCount = rightCount;
    this.firstChain = firstChain;
    this.width = width;
    firstArc = new int[leftCount + 1];
    heads = new int[arcLimit];
    sets = new int[arcLimit];
    claims = new int[Math.multiplyExact(arcLimit, width)];
  }

  /** Adds an arc to the open left node, unless it would claim one thing twice by itself. */
  void add(int head, int set, int[] claimed, int count) {
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (claimed[i] == claimed[j]) {
          return;
        }
      }
    }
    heads[arcs] = head;
    sets[arcs] = set;
    for (int i = 0; i < width; i++) {
      claims[arcs * width + i] = i < count ? claimed[i] : NONE;
    }
    arcs++;
  }

  void endLeftNode() {
    firstArc[++lefts] = arcs;
  }

  /** Returns the number of left nodes, all of which must be matched. */
  public int leftCount() {
    return lefts;
  }

  public int rightCount() {
    return rightCount;
  }

  public int arcCount() {
    return arcs;
  }

  /** Returns the first node that is an end of a chain, on either side. */
  public int firstChain() {
    return firstChain;
  }

  /** Returns the first arc of a left node, which ends the arcs of the node before. */
  public int firstArc(int left) {
    return firstArc[left];
  }

  public int head(int arc) {
    return heads[arc];
  }

  /** Returns the set that an arc adds to its chain. */
  public int set(int arc) {
    return sets[arc];
  }

  /** Returns the most claims that an arc has. */
  public int width() {
    return width;
  }

  public int claim(int arc, int index) {
    return claims[arc * width + index];
  }
}
