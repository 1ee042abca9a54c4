package org.oscd.format.strict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.io.Text;
import org.oscd.machine.Heap;

/** In these texts a ~ stands for a line end. */
final class ListReaderTest {
  private static Family read(String text) {
    return ListReader.read(Text.of("input", text.replace('~', '\n')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[['00','10','11'],['01']],[['00','01','11'],['10']]]",
        "~ [ [ [ \"00\" , \"10\",~\"11\" ] , [\"01\"] ] ,~ [[\"00\", \"01\", \"11\"], [\"10\"]] ]"
            + " ~",
        "[[[[], [1], [2, 1]], [[2]]], [[[ ], [ 2 ], [1, 2]], [[1]]]]",
        "00 10 11~01~~00 01 11~10",
        "~ 00\t10  11 ~01~ ~~00 01 11~10~~"
      })
  void eachFormatGivesTheSameFamily(String text) {
    assertThat(read(text))
        .isEqualTo(
            new Family(
                2,
                List.of(
                    Decomposition.of(new int[] {0, 1, 3}, new int[] {2}),
                    Decomposition.of(new int[] {0, 2, 3}, new int[] {1}))));
  }

  @Test
  void whatIsNoValidFamilyIsReadAsItStands() {
    assertThat(read("[[['10', '11', '00', '01'], [], ['00']], []]").members())
        .containsExactly(
            Decomposition.of(new int[] {1, 3, 0, 2}, new int[0], new int[] {0}),
            Decomposition.of());
    assertThat(read("00 10 11~01~~00").member(1)).isEqualTo(Decomposition.of(new int[] {0}));
    assertThat(read("0~1").member(0).chainCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [['00', '10', '11'], ['01']]  | column 3: expected '['
          [[['00', "10"]]]              | column 10: expected '''
          [[['00", '10']]]              | column 7: expected '''
          [[[00]]]                      | column 4: expected '''
          [[[[1], '1']]]                | column 9: expected '['
          [[['0' '1']]]                 | column 8: expected ']'
          [[['0', '1'],]]               | column 14: expected '['
          [[['0', '1']]                 | cut short
          [[['0', '1']]] []             | nothing more after the family
          [[['']]]                      | bitstring of length 1 to 26
          [[['20']]]                    | bitstring of length 1 to 26
          [[['00', '1']]]               | bitstring of length 2
          [[['11', '10', '00']]]        | top first
          [[['00'], ['11', '10']]]      | top first
          [[[[0]]]]                     | a new element from 1 to 26
          [[[[27]]]]                    | a new element from 1 to 26
          [[[[3, 1, 3]]]]               | column 11: expected a new element
          [[[[]]]]                      | no family here
          ``                            | no family here
          00, 10                        | column 3: expected a bitstring
          00 10 11~~01                  | blank lines
          00 10 11~01~00 01 11~10       | blank lines
          00 10 11~01~~00 01 11~~10     | blank lines
          0 1 1                         | blank lines
          000000000000000000000000000   | bitstring of length 1 to 26
          """)
  void anythingElseIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(message);
  }

  @Test
  void memoryIsAskedForOnlyOnceAMemberIsLarge() {
    assumeTrue(Heap.limit() < Sizes.familyBytes(26, 64), "this JVM can hold the largest family");
    String set = "0".repeat(26) + " ";
    String start = (set + "~~").repeat(63);
    assertThat(read(start + set.repeat(65_535)).size()).isEqualTo(64);
    assertThatThrownBy(() -> read(start + set.repeat(65_536)))
        .hasMessageContaining("about " + ((Sizes.familyBytes(26, 64) >> 20) + 1) + " MB");
  }

  @Test
  void theLimitsAreReachedButNotPassed() {
    assertThat(read("[[[[26]]]]")).isEqualTo(read("0".repeat(25) + "1"));
    assertThat(read("0 1~~".repeat(64)).size()).isEqualTo(64);
    assertThatThrownBy(() -> read("0 1~~".repeat(65))).hasMessageContaining("64 decompositions");
    for (String item : List.of("'0'", "[]")) {
      String start = item.equals("[]") ? "[[['1']], [" : "[[['1']], [[";
      String end = item.equals("[]") ? "]]" : "]]]";
      assertThat(read(start + (item + ",").repeat(1003) + item + end).size()).isEqualTo(2);
      assertThatThrownBy(() -> read(start + (item + ",").repeat(1004) + item + end))
          .hasMessageContaining("over 1004 sets or chains");
    }
  }
}
