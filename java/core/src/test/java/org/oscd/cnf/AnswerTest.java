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
        "sat\n1 -2 3 \n",
        "s SATISFIABLE\nv 3 -2 1",
        "s SATISFIABLE\nv 1 3 0\ns SATISFIABLE\nv -1 2 0\ns UNSATISFIABLE\n",
        "c Answer: 1\nv 1 3 0\nc Answer: 2\nv 2 0\ns SATISFIABLE",
        "WARNING: hello\n| 100 | 7 |\n5 restarts\nSAT\n1 -2 3 0\nCPU time : 0 s\n\nSATISFIABLE\n10",
        "v 2.1 of a solver\ns SATISFIABLE\n2 0\nv 1 3 0",
        "77\ns SATISFIABLE\nv 1 3 0",
        "1.5/1.52\tc hi\n1.5/1.52\ts SATISFIABLE\n1.5/1.53\tv 1 -2\n1.5/1.53\tv 3 0",
        "[2030-01-31 10:00:00] s SATISFIABLE\n2030-01-31T10:00:01.5Z v 1 3 0",
        "0: s SATISFIABLE\n0: v 1 3 0",
        "True\n[1,\n 3]",
        "model = (1, -2, 3)",
        "{\"status\": \"SAT\", \"model\": [1, -2, 3]}",
        "```text\n\033[1ms \033[32mSATISFIABLE\033[0m\nv 1 -2 3 0\n```",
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
    "s UNKNOWN, UNKNOWN",
    "c UNKNOWN, UNKNOWN",
    "timeout, UNKNOWN",
    "*** INTERRUPTED ***, UNKNOWN",
    "3.0/3.1 s UNKNOWN, UNKNOWN",
    "Result: unsat, UNSATISFIABLE"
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
          SAT~v 1 x 0                  | expected a literal but found 'x'
          SAT~99999999999999999999 0   | is beyond
          [1, -2                       | cut short
          SAT~1 -2 -                   | cut short
          s SATISFIABLE~v 1~s UNSAT    | contradicts
          s UNSATISFIABLE~SAT~1 2 3 0  | contradicts
          s UNSATISFIABLE~v 1 2 3 0    | contradicts
          s SOLUTIONS 2~s UNSAT        | contradicts
          unsat~timeout                | gave up
          c UNSATISFIABLE              | no answer here
          UNSAT cores are off          | found 'UNSAT'
          not UNSAT                    | found 'not'
          p cnf 3 1~1 2 3 0            | this is a formula
          v 1 0~s UNSATISFIABLE        | contradicts
          WARNING: for repeatability   | give its result file
          """)
  void faultsAreNamed(String answer, String message) {
    assertThatThrownBy(() -> read(answer.replace('~', '\n').getBytes(UTF_8)))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(message);
  }
}
