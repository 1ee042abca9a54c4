package org.oscd.search.growth;

import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/** Lists the arcs of a layer and their claims, one member at a time. */
final class GraphBuilder {
  private final Problem problem;
  private final Symmetry symmetry;

  private final Orbits orbits;
  private final Claims claims;
  private final int n;
  private final int level;
  private final int[] lowerSets;
  private final int[] claimed;

  /** The sets of the level, or else their complements, must be numbered and given. */
  GraphBuilder(
      Problem problem,
      Symmetry symmetry,
      Orbits orbits,
      Claims claims,
      int level,
      int[] lowerSets) {
    this.problem = problem;
    this.symmetry = symmetry;

    this.orbits = orbits;
    this.claims = claims;
    this.level = level;
    this.lowerSets = lowerSets;
    n = problem.n();
    claimed = new int[2 * (n + 1)];
  }

  Graph twoSided(Decomposition chains, int images) {
    int sets = lowerSets.length;
    int nodes = sets + chains.chainCount();
    int size = chains.size(0);
    // With s = b_n in an even cube each middle set stops once, and saying so guides the search.
    boolean owning = size <= 2 && (problem.good() || (size == 1 && problem.s() == Cube.bound(n)));
    Graph graph =
        new Graph(
            nodes,
            nodes,
            sets,
            2 * sets * (n - level) + 2 * chains.chainCount(),
            width(size, images));
    addDownArcs(graph, chains, images);
    for (int c = 0; c < chains.chainCount(); c++) {
      for (int missing = chains.top(c) ^ Cube.full(n); missing != 0; missing &= missing - 1) {
        int y = chains.top(c) | Integer.lowestOneBit(missing);
        addArc(graph, orbits.orbit(y ^ Cube.full(n)), chains, c, y, images);
      }
      for (int k = 0; k < (owning ? size : 1); k++) {
        for (int image = 0; owning && image < images; image++) {
          claimed[image] =
              claims.single(image == 0 ? chains.set(c, k) : symmetry.image(chains.set(c, k)));
        }
        graph.add(sets + c, Graph.NONE, claimed, owning ? images : 0);
      }
      graph.endLeftNode();
    }
    return graph;
  }

  /** Every set one level in from the new ones is the bottom of an open chain. */
  private void addDownArcs(Graph graph, Decomposition chains, int images) {
    int[] start = new int[lowerSets.length + 1];
    int degree = n - level;
    int[] neighbours = new int[lowerSets.length * degree];
    for (int c = 0; c < chains.chainCount(); c++) {
      for (int present = chains.bottom(c); present != 0; present &= present - 1) {
        int orbit = orbits.orbit(chains.bottom(c) ^ Integer.lowestOneBit(present));
        neighbours[orbit * degree + start[orbit]++] =
            c * n + Integer.numberOfTrailingZeros(present);
      }
    }
    for (int i = 0; i < neighbours.length; i++) {
      int c = neighbours[i] / n;
      addArc(
          graph,
          lowerSets.length + c,
          chains,
          c,
          chains.bottom(c) ^ 1 << neighbours[i] % n,
          images);
      if (i % degree == degree - 1) {
        graph.endLeftNode();
      }
    }
  }

  /** A new set may join any chain whose end it is comparable with, however far away that is. */
  Graph oneSided(Decomposition chains, int images) {
    int flip = 2 * level < n ? 0 : Cube.full(n);
    int lower = Math.min(level, n - level);
    int degree = lower == n / 2 ? n - lower : 3 * n;
    // For each new set, candidates as (chain, set), with the shortest chains as they claim least.
    long[] candidates = new long[lowerSets.length * degree];
    int[] counts = new int[lowerSets.length];
    int longest = IntStream.range(0, chains.chainCount()).map(chains::size).max().orElseThrow();
    int[][] choices = new int[n + 1][];
    for (int size = 1; size <= longest; size++) {
      for (int c = 0; c < chains.chainCount(); c++) {
        if (chains.size(c) != size) {
          continue;
        }
        int end = (flip == 0 ? chains.bottom(c) : chains.top(c)) ^ flip;
        int elements = Integer.bitCount(end);
        if (choices[elements] == null) {
          choices[elements] = Cube.level(elements, elements - lower);
        }
        for (int dropped : choices[elements]) {
          int set = end ^ deposit(dropped, end);
          int orbit = orbits.orbit(set);
          if (counts[orbit] < degree) {
            candidates[orbit * degree + counts[orbit]++] = (long) c << Integer.SIZE | (set ^ flip);
          }
        }
      }
    }
    Graph graph =
        new Graph(
            counts.length,
            chains.chainCount(),
            counts.length,
            candidates.length,
            width(longest, images));
    for (int orbit = 0; orbit < counts.length; orbit++) {
      for (int i = orbit * degree; i < orbit * degree + counts[orbit]; i++) {
        int c = (int) (candidates[i] >> Integer.SIZE);
        addArc(graph, c, chains, c, (int) candidates[i], images);
      }
      graph.endLeftNode();
    }
    return graph;
  }

  /** Returns the elements of a set whose ranks within it are given as bits. */
  private static int deposit(int ranks, int set) {
    int chosen = 0;
    for (int rest = set, bits = ranks; bits != 0; rest &= rest - 1, bits >>>= 1) {
      chosen |= Integer.lowestOneBit(rest) & -(bits & 1);
    }
    return chosen;
  }

  private int width(int chainSize, int images) {
    return images * (problem.kind() == Kind.EDGE_DISJOINT ? 1 : chainSize);
  }

  private void addArc(Graph graph, int head, Decomposition chains, int c, int set, int images) {
    int count = 0;
    int size = chains.size(c);
    boolean below = Cube.isSubset(set, chains.bottom(c));
    for (int k = 0; k < width(size, 1); k++) {
      int other = chains.set(c, below ? k : size - 1 - k);
      claimed[count++] = claims.pair(set, other);
      if (images == 2) {
        claimed[count++] = claims.pair(symmetry.image(set), symmetry.image(other));
      }
    }
    graph.add(head, set, claimed, count);
  }
}
