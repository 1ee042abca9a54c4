package org.oscd.engine.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.NecklacePoset.Edge;

/**
 * The formula Phi(n, s) of the paper's section 4.2, with a method for each family of clauses under
 * the paper's name for it. As there, i is a member, j one of its chains, and u a necklace.
 *
 * <p>Files are decoded by building their formula again, so the order of the variables and of the
 * clauses must never change.
 */
final class PaperFormula {
  final Problem problem;
  final PaperSetup setup;
  final Cnf cnf;
  final NecklacePoset poset;
  final PaperVariables variables;
  private final int s;

  /** For the improved encoding: the literal that some chain of a member holds an edge. */
  private final int[][] uses;

  PaperFormula(Problem problem, PaperSetup setup, Context context) {
    this.problem = problem;
    this.setup = setup;
    s = problem.s();
    cnf = new Cnf(context);
    poset = NecklacePoset.reduced(problem.n());
    variables = new PaperVariables(poset, s, setup, cnf);
    uses = new int[s][poset.edges().size()];

    for (int i = 0; i < s; i++) {
      // A mirror's own clauses would repeat those of its partner.
      if (!setup.isMirror(i)) {
        for (int j = 0; j < variables.chains(); j++) {
          linkEdgesToNodes(i, j);
          forceChainToBePresent(i, j);
          enforceUnimodality(i, j);
        }
        nodeDisjointChains(i);
      }
      if (setup.improved()) {
        defineUses(i);
      }
    }
    edgeDisjointScds();
    if (problem.kind() == Kind.ALMOST_ORTHOGONAL) {
      forbidDiamonds();
    }
  }

  private void linkEdgesToNodes(int i, int j) {
    for (Edge edge : poset.edges()) {
      cnf.add(-variables.x(i, j, edge), variables.y(i, j, edge.lower()));
      cnf.add(-variables.x(i, j, edge), variables.y(i, j, edge.upper()));
    }
    for (int u = 0; u < poset.count(); u++) {
      if (variables.visits(j, poset.levelOf(u) + 1)) {
        cnf.implies(variables.y(i, j, u), variables.x(i, j, poset.edgesAbove(u)));
      }
      if (variables.visits(j, poset.levelOf(u) - 1)) {
        cnf.implies(variables.y(i, j, u), variables.x(i, j, poset.edgesBelow(u)));
      }
    }
  }

  private void forceChainToBePresent(int i, int j) {
    for (int k = variables.bottomLevel(j); variables.visits(j, k); k++) {
      cnf.add(variables.y(i, j, Arrays.stream(poset.level(k))));
    }
  }

  private void nodeDisjointChains(int i) {
    for (int u = 0; u < poset.count(); u++) {
      if (setup.improved()) {
        // That each necklace is in some chain follows by counting, which solvers are bad at.
        cnf.exactlyOne(variables.yOfAllChains(i, u));
      } else {
        cnf.atMostOnePairwise(variables.yOfAllChains(i, u));
      }
    }
  }

  private void enforceUnimodality(int i, int j) {
    for (int u = 0; u < poset.count() && 2 * poset.levelOf(u) < poset.n(); u++) {
      if (!poset.isFull(u)) {
        int size = poset.size(u);
        IntStream opposite = Arrays.stream(poset.level(poset.n() - poset.levelOf(u)));
        cnf.implies(
            variables.y(i, j, u), variables.y(i, j, opposite.filter(v -> poset.size(v) == size)));
      }
    }
  }

  private void edgeDisjointScds() {
    for (Edge edge : poset.edges()) {
      boolean mirroredEarlier = poset.complement(edge).id() < edge.id();
      for (int i = 0; i < s; i++) {
        for (int other = i + 1; other < s; other++) {
          if (mirroredEarlier && setup.isPaired(other)) {
            continue; // The complementary edge gave the very same clauses.
          }
          int[] theirs = holders(other, edge);
          for (int mine : holders(i, edge)) {
            for (int their : theirs) {
              cnf.add(-mine, -their);
            }
          }
        }
      }
    }
  }

  private void forbidDiamonds() {
    for (Diamond diamond : Diamond.all(poset)) {
      cnf.context().check(); // Between fixed members, no clause may come for a long time.
      for (int i = 0; i < s; i++) {
        for (int other = i + 1; other < s; other++) {
          if (setup.isMirror(i) && setup.isPaired(other)) {
            continue; // The complementary diamond gives the very same clauses for the partners.
          }
          List<int[]> theirs = pathHolders(other, diamond.g(), diamond.h());
          for (int[] mine : pathHolders(i, diamond.e(), diamond.f())) {
            for (int[] their : theirs) {
              cnf.add(-mine[0], -mine[1], -their[0], -their[1]);
            }
          }
        }
      }
    }
  }

  /**
   * Defines a member's variables of the improved encoding. It also says that the member uses at
   * most one edge up and one edge down at a necklace, and one towards the middle. That follows by
   * counting, which solvers are bad at.
   */
  private void defineUses(int i) {
    for (Edge edge : poset.edges()) {
      uses[i][edge.id()] =
          setup.isMirror(i)
              ? uses[i - 1][poset.complement(edge).id()]
              : cnf.or(variables.xOfAllChains(i, edge));
    }
    for (int u = 0; u < poset.count() && !setup.isMirror(i); u++) {
      int[] up = poset.edgesAbove(u).stream().mapToInt(edge -> uses[i][edge.id()]).toArray();
      int[] down = poset.edgesBelow(u).stream().mapToInt(edge -> uses[i][edge.id()]).toArray();
      cnf.atMostOne(up);
      cnf.atMostOne(down);
      if (2 * poset.levelOf(u) != poset.n()) {
        cnf.add(2 * poset.levelOf(u) < poset.n() ? up : down);
      }
    }
  }

  /** Returns literals of which one is true if a member holds an edge. */
  private int[] holders(int i, Edge edge) {
    return setup.improved() ? new int[] {uses[i][edge.id()]} : variables.xOfAllChains(i, edge);
  }

  /** Returns pairs of literals, of which one pair is true if a member holds both edges. */
  private List<int[]> pathHolders(int i, Edge first, Edge second) {
    return IntStream.range(0, setup.improved() ? 1 : variables.chains())
        .mapToObj(j -> new int[] {holds(i, j, first), holds(i, j, second)})
        .filter(path -> path[0] != Cnf.FALSE && path[1] != Cnf.FALSE)
        .toList();
  }

  /** Returns the literal that stands for an edge of a chain in clauses between members. */
  int holds(int i, int j, Edge edge) {
    return setup.improved() ? uses[i][edge.id()] : variables.x(i, j, edge);
  }
}
