package org.oscd.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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
  /** The paper has 1,437,326 clauses in the first row. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"11, 4, good, 132432, 1810152", "11, 6, edge-disjoint, 198648, 14258688"})
  void theLargeSizesAreCountedAsInThePaper(
      int n, int s, String kind, long variables, long clauses) {
    sizesAreCountedAsInThePaper(n, s, kind, variables, clauses);
  }

  /** The paper has 381,880 clauses in the second row. */
  @ParameterizedTest
  @CsvSource({"7, 4, good, 1152, 1484", "10, 5, edge-disjoint, 49900, 379663"})
  void sizesAreCountedAsInThePaper(int n, int s, String kind, long variables, long clauses) {
    assertThat(PaperSizes.of(Fixtures.problem(n, s, kind)))
        .isEqualTo(new PaperSizes(variables, clauses));
  }

  /**
   * Files are decoded by building their formula again. These are checksums of what release 0.2.0
   * builds, with repeated clauses as in oscd-cnf 1, and without them as in oscd-cnf 2.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 2, edge-disjoint, , 1, false, 1779528271, 1779528271",
    "6, 3, edge-disjoint, , 1, false, 991296847, 482398575",
    "7, 4, good, GKS, 2, false, 2063696986, 1522484119",
    "7, 4, good, , 2, false, -1385461673, -1521981823",
    "8, 3, almost-orthogonal, JORDAN, 0, false, -221219478, -369144094",
    "8, 4, almost-orthogonal, , 2, true, 586956427, -72850535",
    "9, 4, edge-disjoint, JORDAN, 1, true, 1979936659, 1227611775",
    "10, 5, edge-disjoint, JORDAN, 2, false, 293686086, -1930981766"
  })
  void theFormulasOfStoredFilesStayAsTheyAre(
      int n, int s, String kind, Classical fixed, int pairs, boolean improved, int one, int two) {
    PaperSetup setup = new PaperSetup(fixed, pairs, improved);
    Cnf cnf = new PaperEncoding(Fixtures.problem(n, s, kind), setup, Context.of(1)).cnf();
    assertThat(checksum(cnf)).isEqualTo(one);
    cnf.removeRepeats();
    assertThat(checksum(cnf)).isEqualTo(two);
  }

  private static int checksum(Cnf cnf) {
    long sum = cnf.variables();
    for (int i = 0; i < cnf.length(); i++) {
      sum = sum * 1_000_003 + cnf.at(i);
    }
    return Long.hashCode(sum);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"Q11_4_ortho, good, GKS, 2", "Q11_6_edge, edge-disjoint, , 3"})
  void theLargePublishedFamiliesSatisfyTheFormulaAndUnroll(
      String name, String kind, Classical fixed, int pairs) {
    assertSatisfiesAndUnrolls(Fixtures.published(name), kind, fixed, pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "Q7_4_ortho, good, GKS, 2",
    "Q10_5_edge, edge-disjoint, JORDAN, 2",
    "Q7_4_ortho, good, , 0",
    "Q8_3_ortho, almost-orthogonal, , 0",
    "Q9_4_edge, edge-disjoint, , 0"
  })
  void publishedFamiliesSatisfyTheFormulaAndUnroll(
      String name, String kind, Classical fixed, int pairs) {
    assertSatisfiesAndUnrolls(Fixtures.published(name), kind, fixed, pairs);
  }

  @Test
  void aFamilyOfOurOwnSatisfiesTheFormulaAndUnrolls() {
    assertSatisfiesAndUnrolls(Fixtures.own("Q7_4_ortho"), "good", null, 0);
  }

  private static void assertSatisfiesAndUnrolls(
      Family family, String kind, @Nullable Classical fixed, int pairs) {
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
