package org.oscd.engine.paper;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.NecklacePoset.Edge;

/**
 * The paper's variables. X(i, j, e) says that chain j of member i holds the edge e, and Y(i, j, u)
 * that it holds the necklace u.
 *
 * <p>Chains are numbered from the longest down, so the number of a chain says which levels it
 * visits. N_7 has 1, 1, 3 and 5 necklaces on the levels 0 to 3. So chain 0 starts on level 0, the
 * chains 1 and 2 on level 2, and the chains 3 and 4 on level 3.
 *
 * <p>Not every literal is a variable of its own. Outside the levels of a chain it is the constant
 * false, a fixed member has only constants, and a mirror has its partner's variables for the
 * complementary edges and necklaces.
 */
final class PaperVariables {
  private final NecklacePoset poset;
  private final int[] bottomLevels;
  private final BitSet deficient = new BitSet();
  private final int[][][] x;
  private final int[][][] y;
  private int perMember;

  PaperVariables(NecklacePoset poset, int s, PaperSetup setup, Cnf cnf) {
    this.poset = poset;
    IntArrayList levels = new IntArrayList();
    for (int k = 0; k <= poset.n() / 2; k++) {
      for (int wanted = poset.level(k).length; levels.size() < wanted; ) {
        levels.add(k);
      }
      if (k > 0 && k < poset.n() / 2) {
        int full = (int) Arrays.stream(poset.level(k)).filter(poset::isFull).count();
        deficient.set(full, levels.size());
      }
    }
    bottomLevels = levels.toArray();
    x = new int[s][chains()][poset.edges().size()];
    y = new int[s][chains()][poset.count()];
    Classical fixed = setup.fixed();
    for (int i = 0; i < s; i++) {
      if (setup.isMirror(i)) {
        mirror(i);
      } else if (i == 0 && fixed != null) {
        allocate(0, () -> Cnf.FALSE);
        fix(fixed.necklaces(poset.n()));
      } else {
        allocate(i, cnf::newVariable);
      }
    }
  }

  private void allocate(int i, IntSupplier fresh) {
    perMember = 0;
    for (int j = 0; j < chains(); j++) {
      for (int u = 0; u < poset.count(); u++) {
        boolean relevant = visits(j, poset.levelOf(u));
        y[i][j][u] = relevant ? fresh.getAsInt() : Cnf.FALSE;
        perMember += relevant ? 1 : 0;
      }
      for (Edge edge : poset.edges()) {
        boolean relevant =
            visits(j, poset.levelOf(edge.lower())) && visits(j, poset.levelOf(edge.upper()));
        x[i][j][edge.id()] = relevant ? fresh.getAsInt() : Cnf.FALSE;
        perMember += relevant ? 1 : 0;
      }
    }
  }

  private void mirror(int i) {
    for (Edge edge : poset.edges()) {
      int image = poset.complement(edge).id();
      for (int j = 0; j < chains(); j++) {
        x[i][j][edge.id()] = x[i - 1][j][image];
      }
    }
    for (int j = 0; j < chains(); j++) {
      for (int u = 0; u < poset.count(); u++) {
        y[i][j][u] = y[i - 1][j][poset.complement(u)];
      }
    }
  }

  private void fix(Decomposition scd) {
    for (int j = 0; j < chains(); j++) {
      for (int set : scd.chain(j)) {
        y[0][j][poset.necklaceOf(set)] = Cnf.TRUE;
      }
      for (Edge edge : edgesOf(scd.chain(j))) {
        x[0][j][edge.id()] = Cnf.TRUE;
      }
    }
  }

  /**
   * Returns the edges of a chain of representatives. At a deficient end, several parallel edges are
   * rotations of each other. This takes one that the unrolled chains really hold, so that
   * edge-disjoint chains get different ones.
   */
  List<Edge> edgesOf(int[] sets) {
    List<Edge> edges = new ArrayList<>();
    for (int k = 1; k < sets.length; k++) {
      edges.add(poset.edgeThrough(sets[k - 1], sets[k]).orElseThrow());
    }
    return edges;
  }

  int chains() {
    return bottomLevels.length;
  }

  /** Returns the number of X and Y variables of a member before it is fixed or coupled. */
  int perMember() {
    return perMember;
  }

  int bottomLevel(int j) {
    return bottomLevels[j];
  }

  /**
   * Says whether a chain is set aside to start at a deficient necklace. Such a necklace cannot lie
   * inside a chain, so on each level we give them the last of the chains that start there. The
   * empty set and the middle levels need no such care, and their chains do not count.
   */
  boolean isDeficient(int j) {
    return deficient.get(j);
  }

  boolean visits(int j, int level) {
    return bottomLevels[j] <= level && level <= poset.n() - bottomLevels[j];
  }

  /** Says whether a chain that visits a necklace's level has an X variable at that necklace. */
  boolean hasEdge(int j, int necklace) {
    int level = poset.levelOf(necklace);
    return (visits(j, level + 1) && !poset.edgesAbove(necklace).isEmpty())
        || (visits(j, level - 1) && !poset.edgesBelow(necklace).isEmpty());
  }

  int x(int i, int j, Edge edge) {
    return x[i][j][edge.id()];
  }

  int y(int i, int j, int necklace) {
    return y[i][j][necklace];
  }

  int[] x(int i, int j, List<Edge> edges) {
    return edges.stream().mapToInt(edge -> x(i, j, edge)).toArray();
  }

  int[] y(int i, int j, IntStream necklaces) {
    return necklaces.map(u -> y(i, j, u)).toArray();
  }

  /** Returns X for an edge and each chain of a member that could hold it. */
  int[] xOfAllChains(int i, Edge edge) {
    return IntStream.range(0, chains())
        .map(j -> x(i, j, edge))
        .filter(x -> x != Cnf.FALSE)
        .toArray();
  }

  /** Returns Y for a necklace and each chain of a member that could hold it. */
  int[] yOfAllChains(int i, int necklace) {
    return IntStream.range(0, chains())
        .map(j -> y(i, j, necklace))
        .filter(y -> y != Cnf.FALSE)
        .toArray();
  }
}
