package org.oscd.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.OscdException;

final class CommandTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 7 -s 4 --kind almost-orthogonal --good --engine paper --fix gks --pairs 2 --improved",
        "-n 6 -s 3 --kind edge-disjoint --engine paper --fix none --pairs 0",
        "-n 4 -s 3 --kind orthogonal --engine exact",
        "-n 9 -s 4 --kind edge-disjoint --engine matching --rotate 7 --pairs 1 --pairing"
            + " reflection",
        "-n 7 -s 3 --kind edge-disjoint --engine layered --group '(1 2 3)[1 2 3];(4 5)'"
      })
  void optionsAreWrittenAsTheyAreRead(String options) {
    Description search = CommandText.parse(options + " --seed -7").describe();
    assertThat(CommandText.scope(search, search.engine())).isEqualTo(options);
    assertThat(search.seed()).isEqualTo(-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --engine paper                                | does not start with -n
          -n x -s 2 --kind orthogonal                   | lacks a number
          -n 3 -s 2 --kind fine                         | is not one of
          -n 3 -s 2 --kind orthogonal --pairs           | lacks a number
          -n 3 -s 2 --kind orthogonal --seed 1 2        | is no option
          -n 3 -s 2 --kind orthogonal --solver ./run    | --solver cannot be read
          -n 3 -s 2 --kind orthogonal --checkpoint file | --checkpoint cannot be read
          """)
  void otherTextIsRefused(String text, String message) {
    assertThatThrownBy(() -> CommandText.parse(text))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(message);
  }
}
