package org.oscd.verify;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.verify.Folding.StoredChain;
import org.oscd.verify.Witness.Place;

/**
 * The graph whose edges are the <i>short</i> chains of a family of SCDs: those of two sets and, as
 * loops, those of one. A family is good if each short chain can own one of its sets, with no set
 * owned twice. By Hall's theorem that is so exactly if no component is <i>crowded</i>, which is to
 * have more edges than vertices.
 *
 * <p>If all short chains are rotating ones, the graph is folded: it has a vertex for each orbit and
 * an edge for each stored chain. Each of them stands for p of the whole graph. So a component with
 * e edges and v vertices stands for some that are alike, with pe edges and pv vertices together,
 * and it is crowded exactly if they are.
 */
final class ShortChainGraph {
  /**
   * The most memory that the graph and its census take for each edge, counted from their arrays.
   */
  static final int BYTES_PER_EDGE = 100;

  /** The rotation by which this graph is folded, with p = 1 if it is not. */
  final Folding folding;

  private final Family family;

  // For each edge, its chain. For each end of an edge, its vertex; edge e has ends 2e and 2e + 1.
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList chains = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  private final int vertices;

  /** Builds the graph, folded by a rotation that {@link #foldingFor} has given. */
  ShortChainGraph(Family family, Folding folding) {
    this.family = family;
    this.folding = folding;
    IntIntHashMap vertexOf = new IntIntHashMap();
    for (int i = 0; i < family.size(); i++) {
      for (StoredChain chain : folding.storedChains(family.member(i))) {
        if (chain.sets().length <= 2) {
          members.add(i);
          chains.add(chain.number());
          for (int set : new int[] {chain.bottom(), chain.top()}) {
            int least = folding.least(set);
            vertexOf.putIfAbsent(least, vertexOf.size());
            ends.add(vertexOf.get(least));
          }
        }
      }
    }
    vertices = vertexOf.size();
  }

  /** Returns the given rotation if all short chains are rotating ones, and else that with p = 1. */
  static Folding foldingFor(Family family, Folding folding) {
    for (Decomposition member : family.members()) {
      Decomposition singles = folding.singles(member);
      if (IntStream.range(0, singles.chainCount()).anyMatch(c -> singles.size(c) <= 2)) {
        return new Folding(1);
      }
    }
    return folding;
  }

  /** Joins components edge by edge, and returns a witness as soon as one is crowded. */
  Optional<Witness> crowded() {
    int[] parents = IntStream.range(0, vertices).toArray();
    int[] spare = new int[vertices]; // At the root of a component, its vertices less its edges.
    Arrays.fill(spare, 1);
    for (int edge = 0; edge < edges(); edge++) {
      int u = root(parents, vertex(2 * edge));
      int v = root(parents, vertex(2 * edge + 1));
      spare[v] += (u == v ? 0 : spare[u]) - 1;
      parents[u] = v;
      if (spare[v] < 0) {
        return witness(edge, parents);
      }
    }
    return Optional.empty();
  }

  private static int root(int[] parents, int vertex) {
    int v = vertex;
    while (parents[v] != v) {
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }

  /** Names the component that an edge has just crowded, without its trees, which may be huge. */
  private Optional<Witness> witness(int last, int[] parents) {
    int[] core = degreesInCore(last + 1);
    int root = root(parents, vertex(2 * last));
    List<Place> places = new ArrayList<>();
    for (int edge = 0; edge <= last; edge++) {
      int u = vertex(2 * edge);
      if (root(parents, u) == root && core[u] > 0 && core[vertex(2 * edge + 1)] > 0) {
        for (int steps = 0; steps < folding.p; steps++) {
          places.add(new Place(members.get(edge), chains.get(edge) + steps));
        }
      }
    }
    return new Witnesses(family).crowded(places);
  }

  /**
   * Returns the degrees in the graph of the first so many edges, after leaves have been removed for
   * as long as there are any. What is left is known as the 2-core.
   */
  int[] degreesInCore(int edges) {
    int[] degree = new int[vertices];
    int[] neighbours = new int[vertices]; // Their exclusive or, which at a leaf is the only one.
    for (int end = 0; end < 2 * edges; end++) {
      degree[vertex(end)]++;
      neighbours[vertex(end)] ^= vertex(end ^ 1);
    }
    for (int start = 0; start < vertices; start++) {
      for (int leaf = start; degree[leaf] == 1; leaf = neighbours[leaf]) {
        degree[leaf] = 0;
        degree[neighbours[leaf]]--;
        neighbours[neighbours[leaf]] ^= leaf;
      }
    }
    return degree;
  }

  int vertices() {
    return vertices;
  }

  int edges() {
    return chains.size();
  }

  int vertex(int end) {
    return ends.get(end);
  }

  /** Returns the set that a stored chain has at this end. */
  int set(int end) {
    Decomposition member = family.member(members.get(end / 2));
    return end % 2 == 0 ? member.bottom(chains.get(end / 2)) : member.top(chains.get(end / 2));
  }
}
