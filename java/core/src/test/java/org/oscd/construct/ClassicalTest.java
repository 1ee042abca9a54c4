package org.oscd.construct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.oscd.Fixtures;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.symmetry.Primes;

final class ClassicalTest {
  private static List<String> text(int[] chain, int n) {
    return Arrays.stream(chain).mapToObj(set -> Cube.format(set, n)).toList();
  }

  private static List<String> necklaceChains(Classical construction) {
    Decomposition scd = construction.necklaces(7);
    return IntStream.range(0, scd.chainCount())
        .mapToObj(c -> String.join(" ", text(scd.chain(c), 7)))
        .toList();
  }

  @Test
  void theParenthesisExampleInQ22() {
    int x = Cube.parse("0000001001001001100001");
    assertThat(Parentheses.unmatched(x, 22))
        .isEqualTo(Fixtures.set(1, 2, 3, 4, 5, 8, 11, 18, 19, 20));
    assertThat(text(Parentheses.chainThrough(x, 22), 22))
        .hasSize(11)
        .startsWith("0000001001001001100001", "1000001001001001100001")
        .contains("1111101101001001100001")
        .endsWith("1111101101101001111101");
  }

  @Test
  void chainsThroughBitstringsAreThoseOfTheWholeScd() {
    Decomposition scd = Classical.GREENE_KLEITMAN.of(9);
    for (int c = 0; c < scd.chainCount(); c++) {
      List<String> chain = text(scd.chain(c), 9);
      assertThat(chain).allMatch(set -> Classical.greeneKleitmanChain(set).equals(chain));
    }
    assertThat(Classical.greeneKleitmanChain("1" + "01".repeat(499) + "0"))
        .containsExactly(
            "0" + "01".repeat(499) + "0",
            "1" + "01".repeat(499) + "0",
            "1" + "01".repeat(499) + "1");
  }

  @Test
  void gksAtSevenIsThatOfTheFigure() {
    assertThat(necklaceChains(Classical.GKS))
        .containsExactlyInAnyOrder(
            "0000000 1000000 1100000 1110000 1111000 1111100 1111110 1111111",
            "1010000 1011000 1011100 1011110",
            "1001000 1101000 1101100 1101110",
            "1010100 1010110",
            "1001100 1001110");
  }

  @Test
  void jordanAtSevenIsThatOfTheFigure() {
    assertThat(necklaceChains(Classical.JORDAN))
        .containsExactlyInAnyOrder(
            "0000000 1000000 1100000 1110000 1111000 1111100 1111110 1111111",
            "1000010 1100010 1110010 1111010",
            "1000100 1100100 1110100 1110110",
            "1101000 1101100",
            "1001010 1101010");
  }

  @ParameterizedTest
  @EnumSource
  void eachIsAlmostOrthogonalToItsComplement(Classical construction) {
    for (int n = 2; n <= 17; n++) {
      if (construction != Classical.GKS || Primes.isPrime(n)) {
        Decomposition scd = construction.of(n);
        Fixtures.assertAnswers(
            new Family(n, List.of(scd, scd.complement(n))),
            new Problem(n, 2, Kind.ALMOST_ORTHOGONAL));
      }
    }
  }

  @Test
  void gksRefusesCompositeDimensions() {
    assertThatThrownBy(() -> Classical.GKS.of(9))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining("9 is not prime");
  }

  @ParameterizedTest
  @CsvSource({"Q7_4_ortho, GKS", "Q11_4_ortho, GKS", "Q10_5_edge, JORDAN"})
  void thePublishedFamiliesStartWithTheConstruction(String name, Classical construction) {
    Family family = Fixtures.published(name);
    assertThat(Fixtures.chains(construction.of(family.n())))
        .isEqualTo(Fixtures.chains(family.member(0)));
  }
}
