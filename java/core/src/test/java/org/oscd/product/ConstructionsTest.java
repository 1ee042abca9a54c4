package org.oscd.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.construct.Constructions;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

final class ConstructionsTest {
  @Test
  void gridsSplitIntoSymmetricChainsThatAreNeverTaut() {
    for (int m = 3; m <= 16; m++) {
      for (int k = 3; k <= 16; k++) {
        assertThat(gridChains(m, k)).as("%d x %d", m, k).hasSize(Math.min(m, k));
      }
    }
  }

  /** Collects the chains through all cells, checking that each is symmetric and not taut. */
  private static Set<List<BitSet>> gridChains(int m, int k) {
    Set<List<BitSet>> chains = new HashSet<>();
    for (int a = 0; a < m; a++) {
      for (int b = 0; b < k; b++) {
        BitSet cell = new BitSet();
        cell.set(0, a);
        cell.set(m, m + b);
        Strand strand =
            Grid.split(
                new Strand(IntStream.range(0, m - 1).toArray(), a),
                new Strand(IntStream.range(m, m + k - 1).toArray(), b));
        List<BitSet> chain = strand.sets(cell);
        assertThat(chain.get(strand.position())).isEqualTo(cell);
        assertThat(chain.get(0).cardinality() + chain.get(chain.size() - 1).cardinality())
            .isEqualTo(m + k - 2);
        assertThat(
                chain.stream()
                    .collect(Collectors.groupingBy(set -> set.get(0, m), Collectors.counting()))
                    .values())
            .allMatch(count -> count < k);
        assertThat(
                chain.stream()
                    .collect(Collectors.groupingBy(set -> set.get(m, m + k), Collectors.counting()))
                    .values())
            .allMatch(count -> count < m);
        chains.add(chain);
      }
    }
    return chains;
  }

  /** The product is the local rule at every middle set, so this checks the rule exhaustively. */
  @ParameterizedTest
  @CsvSource({"2, 4 4 4", "3, 5 5", "3, 5 6", "3, 5 5 5", "3, 6 5 6", "3, 5 7 5", "4, 7 8"})
  void productsOfGoodFamiliesAreAlmostOrthogonal(int s, String dimensions) {
    List<Family> factors =
        Arrays.stream(dimensions.split(" ", -1))
            .map(n -> Fixtures.find(Integer.parseInt(n), s, "good"))
            .toList();
    Fixtures.assertAnswers(
        Constructions.product(factors, Kind.ALMOST_ORTHOGONAL),
        new Problem(factors.stream().mapToInt(Family::n).sum(), s, Kind.ALMOST_ORTHOGONAL));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"2, 4 5 4 5", "2, 4 4 4 4 4", "3, 5 5 5 5", "3, 5 5 10", "4, 7 7 7", "5, 9 10"})
  void soAreLargerProducts(int s, String dimensions) {
    productsOfGoodFamiliesAreAlmostOrthogonal(s, dimensions);
  }

  @Test
  void aProductOfEdgeDisjointFamiliesHasTheSmallerSize() {
    List<Family> factors =
        List.of(Fixtures.find(5, 3, "edge-disjoint"), Fixtures.find(6, 4, "edge-disjoint"));
    Fixtures.assertAnswers(
        Constructions.product(factors, Kind.EDGE_DISJOINT), new Problem(11, 3, Kind.EDGE_DISJOINT));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "Q7_4_ortho, Q7_4_ortho, 14, 4, ALMOST_ORTHOGONAL",
    "Q7_4_ortho, Q11_4_ortho, 18, 4, ALMOST_ORTHOGONAL",
    "Q10_5_edge, Q11_6_edge, 21, 5, EDGE_DISJOINT"
  })
  void productsOfThePublishedFamiliesVerify(String a, String b, int n, int s, Kind kind) {
    Fixtures.assertAnswers(
        Constructions.product(
            List.of(Fixtures.publishedOrOwn(a), Fixtures.publishedOrOwn(b)), kind),
        new Problem(n, s, kind));
  }

  @Test
  void aFactorThatIsNotGoodIsNamed() {
    List<Family> factors =
        List.of(Fixtures.publishedOrOwn("Q6_3_ortho"), Fixtures.publishedOrOwn("Q8_3_ortho"));
    assertThatThrownBy(() -> Constructions.product(factors, Kind.ALMOST_ORTHOGONAL))
        .hasMessageContaining("not good")
        .isInstanceOfSatisfying(
            Constructions.UnfitFamilyException.class, e -> assertThat(e.index()).isEqualTo(1));
  }

  @Test
  void movingTheEmptySetNeedsFiveDimensions() {
    Fixtures.assertAnswers(
        Constructions.orthogonalize(Fixtures.find(5, 3, "almost-orthogonal")),
        new Problem(5, 3, Kind.ORTHOGONAL));
    assertThatThrownBy(() -> Constructions.orthogonalize(Fixtures.find(4, 2, "good")))
        .hasMessageContaining("n >= 5");
  }

  @Test
  void theEmptySetFindsItsChainsWithNoLuckAtAll() {
    for (int n : new int[] {5, 7, 8}) {
      Family family = Fixtures.find(n, Cube.bound(n), "almost-orthogonal");
      List<List<BitSet>> targets =
          EmptySetMove.targets(
              n,
              family.size(),
              (i, set) -> EmptySetMove.scan(family.member(i), Strand.bits(set)),
              0);
      assertThat(targets.subList(1, family.size())).allMatch(chain -> chain.size() <= 2);
      assertThat(targets.stream().flatMap(List::stream)).doesNotHaveDuplicates();
    }
  }

  @Test
  void theSearchForAChainTriesEachMiddleSetAndEnds() {
    Set<BitSet> tried = new HashSet<>();
    EmptySetMove.Chains neverShort =
        (member, set) -> {
          tried.add((BitSet) set.clone());
          return List.of(set, set, set);
        };
    assertThatThrownBy(() -> EmptySetMove.targets(9, 2, neverShort, 3))
        .hasMessageContaining("no shortest chain");
    assertThat(tried).hasSize(1 + Cube.width(9));
  }
}
