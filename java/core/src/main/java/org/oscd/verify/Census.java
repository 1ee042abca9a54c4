package org.oscd.verify;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Counts the components of the {@link ShortChainGraph} by their shapes. No verdict rests on this.
 *
 * <p>If the graph is folded, a component stands for several. Follow one of its cycles in the whole
 * graph: it comes back to the orbit where it began, but rotated by some steps. The number of
 * components is the greatest common divisor of p and those steps, over all cycles. So a tree stands
 * for p trees. With p = 7, a cycle of length 2 that comes back rotated is one cycle of length 14.
 */
final class Census {
  private final ShortChainGraph graph;
  private final int p;

  /** A forest with a tree for each component. */
  private final int[] parents;

  /**
   * In the whole graph, the least set of a vertex is connected to the least set of its parent
   * rotated by so many steps.
   */
  private final int[] turns;

  /** At a root, how many components of the whole graph its own stands for. */
  private final int[] copies;

  Census(ShortChainGraph graph) {
    this.graph = graph;
    p = graph.folding.p;
    parents = IntStream.range(0, graph.vertices()).toArray();
    turns = new int[parents.length];
    copies = new int[parents.length];
    Arrays.fill(copies, p);
    for (int end = 0; end < 2 * graph.edges(); end += 2) {
      int u = root(graph.vertex(end));
      int v = root(graph.vertex(end + 1));
      int turn = Math.floorMod(turnAtRoot(end + 1) - turnAtRoot(end), p);
      copies[v] = gcd(copies[v], u == v ? turn : copies[u]);
      if (u != v) {
        parents[u] = v;
        turns[u] = turn;
      }
    }
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the root of a vertex, and shortens the way there. */
  private int root(int vertex) {
    int v = vertex;
    while (parents[v] != v) {
      turns[v] = (turns[v] + turns[parents[v]]) % p;
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }

  /** Returns a rotation of the root's least set that is connected to the set at this end. */
  private int turnAtRoot(int end) {
    int turn = -graph.folding.stepsToLeast(graph.set(end));
    for (int v = graph.vertex(end); parents[v] != v; v = parents[v]) {
      turn += turns[v];
    }
    return turn;
  }

  Map<Component, Integer> count() {
    int[] degrees = new int[parents.length];
    int[] core = graph.degreesInCore(graph.edges());
    // These four are kept at the roots.
    int[] vertices = new int[parents.length];
    int[] ends = new int[parents.length];
    int[] coreEnds = new int[parents.length];
    boolean[] branches = new boolean[parents.length];
    for (int end = 0; end < 2 * graph.edges(); end++) {
      degrees[graph.vertex(end)]++;
    }
    for (int v = 0; v < parents.length; v++) {
      int root = root(v);
      vertices[root]++;
      ends[root] += degrees[v];
      coreEnds[root] += core[v];
      branches[root] |= degrees[v] > 2;
    }
    Map<Component, Integer> census =
        new TreeMap<>(
            Comparator.comparingInt(Component::chains)
                .thenComparingInt(Component::sets)
                .thenComparingInt(Component::onCycles)
                .thenComparing(Component::branches));
    for (int v = 0; v < parents.length; v++) {
      if (parents[v] == v) {
        int scale = p / copies[v];
        Component shape =
            new Component(
                ends[v] / 2 * scale, vertices[v] * scale, coreEnds[v] / 2 * scale, branches[v]);
        census.merge(shape, copies[v], Integer::sum);
      }
    }
    return Collections.unmodifiableMap(census);
  }
}
