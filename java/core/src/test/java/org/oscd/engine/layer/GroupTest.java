package org.oscd.engine.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.search.Search;
import org.oscd.symmetry.CycleNotation;
import org.oscd.symmetry.Group;
import org.oscd.symmetry.Orbits;
import org.oscd.symmetry.Rotation;

final class GroupTest {
  @Test
  void orbitsAreThoseOfTheNecklaceCounts() {
    // Binary necklaces of length 10, by their number of ones.
    assertThat(IntStream.rangeClosed(0, 10).map(k -> new Orbits(10, k, new Rotation(10)).size()))
        .containsExactly(1, 1, 5, 12, 22, 26, 22, 12, 5, 1, 1);
  }

  @Test
  void everySetIsItsLeastSetRenamed() {
    Group group =
        new GroupSymmetry(CycleNotation.parse("(1 2 3 4 5 6 7), (2 3 5)(4 7 6)[1 2 3]", 7, 3))
            .group();
    assertThat(group.order()).isEqualTo(21);
    Orbits level = new Orbits(7, 3, group);
    for (int set : Cube.level(7, 3)) {
      int place = level.locate(set);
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
}
