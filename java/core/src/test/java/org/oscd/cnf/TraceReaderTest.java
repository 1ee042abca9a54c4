package org.oscd.cnf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.OscdException;
import org.oscd.io.Text;
import org.oscd.ipasir.dimacs.Status;
import org.oscd.ipasir.dimacs.TraceReader;

/** The bridge's reader of formulas and traces, on a {@link Text} as the benchmarks give it. */
final class TraceReaderTest {
  /** Writes down the calls that it gets. */
  private static final class Log implements TraceReader.Calls {
    final StringJoiner calls = new StringJoiner(" ");

    @Override
    public void use(int solver, String signature) {
      calls.add("#" + solver + signature);
    }

    @Override
    public void close() {
      calls.add("close");
    }

    @Override
    public void literal(int literal) {
      calls.add("" + literal);
    }

    @Override
    public void seed(int seed) {
      calls.add("seed=" + seed);
    }

    @Override
    public void option(String name, String value) {
      calls.add(name + ":=" + value);
    }

    @Override
    public void phases(int[] literals) {
      calls.add("phases" + Arrays.toString(literals));
    }

    @Override
    public void solve(int[] assumptions, int budget, Optional<Status> answer) {
      calls.add(
          "solve"
              + Arrays.toString(assumptions)
              + (budget < 0 ? "" : "<" + budget)
              + answer.map(status -> "=" + status).orElse(""));
    }
  }

  private static String calls(String file) {
    return Text.read(
        new ByteArrayInputStream(file.replace('~', '\n').getBytes(UTF_8)),
        "file",
        text -> {
          Log log = new Log();
          TraceReader.read(new TextCursor(text), log);
          return log.calls.toString();
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c hi~p  cnf 2  2~1~c within~2 0 -1 0~c end | #1 1 2 0 -1 0 solve[]
          p cnf 0 0                                  | #1 solve[]
          p cnf 2 1~1 2 0~%~0~                       | #1 1 2 0 solve[]
          p cnf 1 1~c new 1 x~c seed 3~1 0           | #1 1 0 solve[]
          p inccnf~1 0~a 2 0~a 0~-1 0~a -3 0         | #1 1 0 solve[2] solve[] -1 0 solve[-3]
          p inccnf~2 0~c close~c use 2~a 0~c answer  | #1 2 0 solve[]
          p inccnf~c new clauses~2 0~c budget 1~a 0  | #1 2 0 solve[]
          p inccnf~2 0~-2 0                          | #1 2 0 -2 0 solve[]
          p inccnf~                                  | #1
          p inccnf~c new 1 x~2 0~c close up~c close  | #1x 2 0 close
          p icnf~i 1 0~q -1 0~s UNSATISFIABLE~u -1 0 | #1 1 0 solve[-1]=UNSATISFIABLE
          """)
  void aFileBecomesCalls(String file, String calls) {
    assertThat(calls(file)).isEqualTo(calls);
  }

  @Test
  void anAnswerReachesItsSolveAcrossTheLinesOfOtherSolvers() {
    assertThat(
            calls(
                """
                p inccnf
                c new 1 x
                c seed 4
                c option phase=0
                c note use 9
                c budget 7
                a 1 0
                c new 2 y
                a 2 0
                c use 1
                c answer unknown
                c close
                """))
        .isEqualTo("#1x seed=4 phase:=0 #2y #1 solve[1]<7=UNKNOWN close #2 solve[2]");
  }

  @Test
  void aLongLineOfPhasesIsReadWhole() {
    String phases = IntStream.range(1, 5000).mapToObj(v -> -v + " ").collect(joining());
    assertThat(calls("p inccnf~c new 1 x~c phases " + phases + "0~")).endsWith("-4998, -4999]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          p cnf 2 3~1 0~2 0~             | its header promises 3 clauses, and it has 2
          p cnf 2 2~1 0~%~0              | its header promises 2 clauses, and it has 1
          p cnf 2 1~1 0~2 0~             | line 3, column 1: there are more than the 1 clauses
          p cnf 2 1~1 -3 0               | the literal -3 is beyond the 2 variables
          p cnf 2 1~1 2                  | cut short: expected a literal
          p cnf -2 1~1 0                 | expected the number of variables but found '-2'
          p cnf 2 1~1 99999999999 0      | too large
          p inccnf~1 0~a 1               | cut short
          p inccnf~q 1 0                 | expected a literal but found 'q'
          p inccnf~c new 1 x~c answer no | expected satisfiable, unsatisfiable or unknown
          p wcnf 2 1 9~9 1 2 0           | weighted MaxSAT problem (wcnf)
          c MaxSAT~h 1 2 0~3 -1 0        | weighted MaxSAT problem (wcnf)
          p cnf 2 1~a 1 0~e 2 0~1 2 0    | QDIMACS
          p cnf 2 1~1 2 0~x1 -2 0        | XOR clauses
          p dnf 2 1~1 2 0                | of the format 'dnf'
          * #variable= 2                 | OPB
          1 2 0                          | expected a header such as 'p cnf 3 2' but found '1'
          ~                              | cut short: expected a header
          """)
  void aBadFileIsRefusedWithTheCause(String file, String cause) {
    assertThatThrownBy(() -> calls(file))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(cause);
  }
}
