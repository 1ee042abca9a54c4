package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

final class TraceTest {
  @Test
  void solversTakeTurnsInOneFile() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Trace trace = new Trace(out);
    SolverLibrary library = SolverLibrary.load("sat4j").recordedIn(trace);
    try (Solver first = library.newSolver()) {
      first.comment("two\nlines");
      first.addClause(1, -2);
      first.setConflictBudget(9);
      assertThat(first.solve()).isEqualTo(Result.SATISFIABLE);
      library.newSolver().close();
      first.assume(-1);
      first.assume(2);
      assertThat(first.solve()).isEqualTo(Result.UNSATISFIABLE);
      trace.close();
    }
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            """
            p inccnf
            c new 1 sat4j-2.3.6
            c note two lines
            1 -2 0
            c budget 9
            a 0
            c answer satisfiable
            c new 2 sat4j-2.3.6
            c close
            c use 1
            a -1 2 0
            c answer unsatisfiable
            """);
  }

  @Test
  void aFailedWriteIsReported() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(new Trace(closed)::close).hasMessageContaining("cannot write the trace");
  }
}
