package org.oscd.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.machine.Context;
import org.oscd.search.Search;

final class GroupTest {
  @Test
  void orbitsAreThoseOfTheNecklaceCounts() {
    // Binary necklaces of length 10, by their number of ones.
    assertThat(
            IntStream.rangeClosed(0, 10)
                .map(k -> new OrbitIndex(10, k, new Rotation(10), Context.of(1)).orbits().size()))
        .containsExactly(1, 1, 5, 12, 22, 26, 22, 12, 5, 1, 1);
  }

  @Test
  void everySetIsItsLeastSetRenamed() {
    Group group =
        new GroupSymmetry(CycleNotation.parse("(1 2 3 4 5 6 7), (2 3 5)(4 7 6)[1 2 3]", 7, 3))
            .group();
    assertThat(group.order()).isEqualTo(21);
    OrbitIndex index = new OrbitIndex(7, 3, group, Context.of(1));
    Orbits level = index.orbits();
    for (int set : Cube.level(7, 3)) {
      int place = index.locate(set);
      assertThat(group.apply(level.least(level.number(place)), level.renaming(place)))
          .isEqualTo(set);
      assertThat(level.undo(set, place))
          .isEqualTo(level.least(level.number(place)))
          .isLessThanOrEqualTo(set);
    }
    // The triples are the lines of two Fano planes, and 21 others.
    assertThat(IntStream.range(0, level.size()).map(orbit -> level.stabiliser(orbit).length))
        .containsExactlyInAnyOrder(3, 3, 1);
  }

  @Test
  void renamingsComposeAndInvert() {
    List<Permutation> generators = CycleNotation.parse("(1 2 3 4);(1 2)[1 2]", 5, 2);
    Group symmetric = new PermutationGroup(PermutationGroup.closure(generators, 48).orElseThrow());
    assertThat(PermutationGroup.closure(generators, 47)).isEmpty();
    for (Group group : List.of(symmetric, new Rotation(3))) {
      for (int g = 0; g < group.order(); g++) {
        assertThat(group.then(g, group.inverse(g))).isZero();
        for (int h = 0; h < group.order(); h++) {
          for (int set : Cube.level(5, 1)) {
            assertThat(group.apply(set, group.then(g, h)))
                .isEqualTo(group.apply(group.apply(set, g), h));
          }
        }
      }
    }
  }

  @Test
  void generatorsAreWrittenAsTheyAreRead() {
    assertThat(CycleNotation.format(CycleNotation.parse(" (3,1, 2) (5 4)[2 3] ; (6)", 6, 3)))
        .hasToString("(1 2 3)(4 5)[2 3];()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (1 2 9)                 | no element 9
          (0 1)                   | no element 0
          (1 2)[1 5]              | no member 5
          (1 2)(2 3)              | element 2 comes twice
          (1 2                    | cannot read
          1 2 3                   | round brackets
          (1 2);                  | cannot read
          (1 99999999999)         | no element 99999999999
          (1 2 3 4 5 6 7 8);(1 2) | order up to
          """)
  void faultsAreNamed(String text, String message) {
    assertThatThrownBy(() -> Search.of(Fixtures.problem(8, 4, "edge-disjoint")).group(text).run())
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [(1,2,3)(4,5), (1,2)]                               | (1 2 3)(4 5);(1 2)
          [ (1,2,3), ( 4, 5) ]                                | (1 2 3);(4 5)
          Group([ (1,2,3), (1,2) ]);                          | (1 2 3);(1 2)
          Group((1,2,3), (1,2))                               | (1 2 3);(1 2)
          ((1,2,3), (1,2))                                    | (1 2 3);(1 2)
          ((1,2,3),)                                          | (1 2 3)
          [(1,2,3)[1,2]]                                      | (1 2 3)[1 2]
          Permutation Group with generators [(4,5), (1,2,3)]  | (4 5);(1 2 3)
          [1 2](1 2)                                          | (1 2)[1 2]
          """)
  void generatorsAreReadAsSageAndGapPrintThem(String text, String plain) {
    assertThat(CycleNotation.format(CycleNotation.parse(text, 5, 2))).isEqualTo(plain);
  }
}
