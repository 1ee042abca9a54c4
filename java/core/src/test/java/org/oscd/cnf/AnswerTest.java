package org.oscd.cnf;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.OscdException;
import org.oscd.io.Text;
import org.oscd.ipasir.Result;

final class AnswerTest {
  private static Answer read(byte[] bytes) {
    return Text.read(new ByteArrayInputStream(bytes), "answer", text -> Answer.read(text, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s SATISFIABLE\nv 1 -2\nv 3 0\n",
        "SAT\n1 -2 3 0\n",
        "1 -2 3 0",
        "v 1 -2 3 0\ns SATISFIABLE\n",
        "\uFEFFc hello\r\ns SATISFIABLE\r\nc\r\nv 1\r\nc in between\r\nv 3 0\r\nc exit 10"
      })
  void everyStyleGivesTheSameModel(String answer) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(read(answer.getBytes(charset)).trueVariables().stream()).containsExactly(1, 3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "s UNSATISFIABLE, UNSATISFIABLE",
    "UNSAT, UNSATISFIABLE",
    "INDET, UNKNOWN",
    "s UNKNOWN, UNKNOWN"
  })
  void statusesAreRead(String answer, Result result) {
    assertThat(read(answer.getBytes(UTF_8)).result()).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s SATISFIABLE~v 1 -2         | line 2, column 7: the model is cut short
          s SATISFIABLE~               | the answer has no model
          c nothing~                   | there is no answer here
          SAT~1 4 0                    | line 2, column 3: the literal 4 is beyond
          SAT~1 -1 0                   | both true and false
          SAT~1 x 0                    | expected a literal but found 'x'
          SAT~99999999999 0            | too large
          v 1 0~s UNSATISFIABLE        | contradicts
          WARNING: for repeatability   | give its result file
          """)
  void faultsAreNamed(String answer, String message) {
    assertThatThrownBy(() -> read(answer.replace('~', '\n').getBytes(UTF_8)))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(message);
  }
}
