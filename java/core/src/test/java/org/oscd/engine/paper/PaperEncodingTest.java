package org.oscd.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.Fixtures.set;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.cnf.Cnf;
import org.oscd.construct.Classical;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.engine.SatSession;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.necklace.NecklaceChain;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.Unrolling;

final class PaperEncodingTest {
  /** Returns a chain from its bottom and the elements that it gains, as the paper's tables do. */
  private static NecklaceChain chain(int n, int bottom, int... gained) {
    int[] sets = new int[gained.length + 1];
    sets[0] = bottom;
    for (int k = 0; k < gained.length; k++) {
      sets[k + 1] = sets[k] | set(gained[k]);
    }
    return new NecklaceChain(n, sets);
  }

  /** The paper has 1,437,326 clauses in the second row, and 381,880 in the third. */
  @ParameterizedTest
  @CsvSource({
    "7, 4, good, 1152, 1484",
    "11, 4, good, 132432, 1810152",
    "10, 5, edge-disjoint, 49900, 379663",
    "11, 6, edge-disjoint, 198648, 14258688"
  })
  void sizesAreCountedAsInThePaper(int n, int s, String kind, long variables, long clauses) {
    assertThat(PaperSizes.of(Fixtures.problem(n, s, kind)))
        .isEqualTo(new PaperSizes(variables, clauses));
  }

  @ParameterizedTest
  @CsvSource({
    "Q7_4_ortho, good, GKS, 2",
    "Q11_4_ortho, good, GKS, 2",
    "Q10_5_edge, edge-disjoint, JORDAN, 2",
    "Q11_6_edge, edge-disjoint, , 3",
    "Q7_4_ortho, good, , 0",
    "Q8_3_ortho, almost-orthogonal, , 0",
    "Q9_4_edge, edge-disjoint, , 0"
  })
  void publishedFamiliesSatisfyTheFormulaAndUnroll(
      String name, String kind, Classical fixed, int pairs) {
    Family family = Fixtures.published(name);
    Problem problem = Fixtures.problem(family.n(), family.size(), kind);
    PaperEncoding encoding =
        new PaperEncoding(problem, new PaperSetup(fixed, pairs, false), Context.of(1));
    try (SatSession session =
        new SatSession(encoding.cnf(), Fixtures.run(SolverLibrary.preferred()), null)) {
      assertThat(
              session.solve(
                  SatSession.UNLIMITED,
                  literalsOf(family, encoding.formula, fixed == null ? 0 : 2)))
          .isEqualTo(Result.SATISFIABLE);
      assertThat(encoding.read(session.model()))
          .isInstanceOfSatisfying(
              Encoding.Solution.class,
              solution -> Fixtures.assertAnswers(solution.family(), problem));
    }
  }

  /**
   * Rolls members up into literals. Fixed ones are left out, as their chains are numbered
   * otherwise.
   */
  private static int[] literalsOf(Family family, PaperFormula formula, int firstFree) {
    IntArrayList literals = new IntArrayList();
    for (int i = firstFree; i < family.size(); i++) {
      List<NecklaceChain> scd = NecklaceChain.rollUp(family.n(), family.member(i)).orElseThrow();
      for (int j = 0; j < scd.size(); j++) {
        List<NecklacePoset.Edge> held = formula.variables.edgesOf(scd.get(j));
        for (NecklacePoset.Edge edge : formula.poset.edges()) {
          literals.add(formula.variables.x(i, j, edge) * (held.contains(edge) ? 1 : -1));
        }
        literals.add(formula.variables.y(i, j, formula.poset.necklaceOf(scd.get(j).sets()[0])));
      }
    }
    return Arrays.stream(literals.toArray()).filter(literal -> literal != Cnf.TRUE).toArray();
  }

  @Test
  void theTwoChainsOfN8CannotBeUnrolledTogether() {
    NecklaceChain dashed = chain(8, set(1, 5), 2, 3, 6, 7);
    NecklaceChain dotted = chain(8, set(1, 5), 2, 7, 6, 3);
    assertThat(new Unrolling(8, List.of(List.of(dashed), List.of(dotted)), false).clashes())
        .hasSize(1);
    // Sharing the orbit of the first edge alone is no obstacle.
    assertThat(
            new Unrolling(
                    8, List.of(List.of(dashed), List.of(chain(8, set(1, 5), 2, 4, 6, 8))), false)
                .clashes())
        .isEmpty();
  }

  @Test
  void v7AndW7UnrollToFourGoodScds() {
    List<NecklaceChain> v =
        List.of(
            chain(7, 0, 1, 2, 3, 4, 5, 6, 7),
            chain(7, set(1, 4), 2, 5, 6),
            chain(7, set(1, 3), 4, 5, 6),
            chain(7, set(1, 3, 5), 6),
            chain(7, set(1, 4, 5), 6));
    List<NecklaceChain> w =
        List.of(
            chain(7, 0, 2, 4, 6, 3, 7, 1, 5),
            chain(7, set(6, 7), 2, 4, 1),
            chain(7, set(4, 7), 1, 3, 2),
            chain(7, set(5, 6, 7), 3),
            chain(7, set(4, 6, 7), 5));
    List<List<NecklaceChain>> scds =
        Stream.of(v, w)
            .flatMap(scd -> Stream.of(scd, scd.stream().map(NecklaceChain::complement).toList()))
            .toList();
    Family family = new Family(7, scds.stream().map(NecklaceChain::unroll).toList());
    Fixtures.assertAnswers(family, new Problem(7, 4, Kind.ALMOST_ORTHOGONAL, true));
    assertThat(Fixtures.chains(family.member(0))).isEqualTo(Fixtures.chains(Classical.GKS.of(7)));
    assertThat(new Unrolling(7, scds, true).clashes()).isEmpty();
  }
}
