package org.oscd.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.cnf.Cnf;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.engine.SatSession;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.RollUp;

final class PaperEncodingTest {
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
      Decomposition scd = RollUp.toNecklaces(family.n(), family.member(i)).orElseThrow();
      for (int j = 0; j < scd.chainCount(); j++) {
        List<NecklacePoset.Edge> held = formula.variables.edgesOf(scd.chain(j));
        for (NecklacePoset.Edge edge : formula.poset.edges()) {
          literals.add(formula.variables.x(i, j, edge) * (held.contains(edge) ? 1 : -1));
        }
        literals.add(formula.variables.y(i, j, formula.poset.necklaceOf(scd.bottom(j))));
      }
    }
    return Arrays.stream(literals.toArray()).filter(literal -> literal != Cnf.TRUE).toArray();
  }
}
