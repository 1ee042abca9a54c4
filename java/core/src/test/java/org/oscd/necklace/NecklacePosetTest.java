package org.oscd.necklace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.Fixtures.set;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.cube.Cube;

/** The paper's figures of N_5 and of the reduced N_6. */
final class NecklacePosetTest {
  /** Lists the capacities by least representatives, as the figures name their nodes. */
  private static List<String> capacities(NecklacePoset poset) {
    IntFunction<String> name =
        u ->
            new StringBuilder(
                    Cube.format(poset.rotation().least(poset.representative(u)), poset.n()))
                .reverse()
                .toString();
    return poset.edges().stream()
        .map(
            edge ->
                name.apply(edge.lower())
                    + " "
                    + name.apply(edge.upper())
                    + " "
                    + poset.capacity(edge.lower(), edge.upper()))
        .distinct()
        .toList();
  }

  @Test
  void n5HasTheCapacitiesOfItsFigure() {
    assertThat(capacities(NecklacePoset.of(5)))
        .containsExactlyInAnyOrder(
            "00000 00001 5",
            "00001 00011 2",
            "00001 00101 2",
            "00011 00111 2",
            "00011 01011 1",
            "00101 00111 1",
            "00101 01011 2",
            "00111 01111 2",
            "01011 01111 2",
            "01111 11111 5");
  }

  @Test
  void theReducedN6HasTheEdgesOfItsFigure() {
    assertThat(capacities(NecklacePoset.reduced(6)))
        .containsExactlyInAnyOrder(
            "000000 000001 6",
            "000001 000011 2",
            "000001 000101 2",
            "000011 000111 2",
            "000011 001011 1",
            "000011 001101 1",
            "000101 000111 1",
            "000101 001011 1",
            "000101 001101 1",
            "001001 001011 2",
            "001001 001101 2",
            "000111 001111 2",
            "001011 001111 1",
            "001101 001111 1",
            "000111 010111 1",
            "001011 010111 1",
            "001101 010111 1",
            "001011 011011 2",
            "001101 011011 2",
            "001111 011111 2",
            "010111 011111 2",
            "011111 111111 6");
  }

  @Test
  void levelSizesAreTheKnownOnes() {
    NecklacePoset poset = NecklacePoset.of(7);
    assertThat(IntStream.rangeClosed(0, 7).map(k -> poset.level(k).length))
        .containsExactly(1, 1, 3, 5, 5, 3, 1, 1);
    assertThat(NecklacePoset.of(10).level(5)).hasSize(26);
    assertThat(NecklacePoset.of(11).level(5)).hasSize(42);
  }

  @Test
  void necklacesAreFullOrDeficientAsInTheText() {
    NecklacePoset poset = NecklacePoset.of(4);
    assertThat(poset.isFull(poset.necklaceOf(set(1, 3, 4)))).isTrue();
    assertThat(poset.size(poset.necklaceOf(set(1, 3)))).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 8, 9, 10})
  void complementingEdgesIsAnInvolution(int n) {
    NecklacePoset poset = NecklacePoset.reduced(n);
    assertThat(poset.edges())
        .allMatch(edge -> poset.complement(poset.complement(edge)).equals(edge));
  }
}
