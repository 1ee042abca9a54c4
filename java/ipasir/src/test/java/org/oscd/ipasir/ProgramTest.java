package org.oscd.ipasir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stand-alone programs that misbehave, as scripts. {@link ConformanceTest} has real ones. */
final class ProgramTest {
  @TempDir Path folder;

  private Path script(String body) throws IOException {
    Path file = Files.writeString(folder.resolve("my solver"), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kill -SEGV $$                          | ended by signal 11
          echo s UNSATISFIABLE; kill -KILL $$    | ended by signal 9
          echo s UNSATISFIABLE; exit 10          | exited with code 10
          echo c hi; echo no licence >&2; exit 1 | its last line was: no licence
          true                                   | exited with code 0
          echo s SATISFIABLE; exit 10            | no whole model
          echo s SATISFIABLE; echo v 1           | no whole model
          echo s SATISFIABLE; echo v x 0         | no whole model
          """)
  void aFailureIsTheSolvers(String body, String message) throws IOException {
    try (Solver solver = SolverLibrary.load(script(body).toString()).newSolver()) {
      solver.addClause(1, 2);
      assertThatThrownBy(solver::solve)
          .isInstanceOf(SolverException.class)
          .hasMessageContainingAll("my solver", message);
    }
  }

  @Test
  void countsComeFromAProgramThatWasStopped() throws IOException {
    Path ready = folder.resolve("ready");
    Path file =
        script(
            "trap 'echo c conflicts: 7; echo c propagations : 64K; exit' TERM; sleep 1000 & touch"
                + " $1; wait");
    try (Solver solver = SolverLibrary.load("'" + file + "' " + ready).newSolver()) {
      solver.setTerminate(() -> Files.exists(ready));
      assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
      assertThat(solver.statistics()).isEqualTo(Statistics.of(7, -1, 64_000));
    }
  }

  @Test
  void argumentsAndPlaceholdersReachTheProgram() throws IOException {
    Path file = script("cp \"$2\" \"$1\"; printf 'SAT\\n-1 2 0\\n' >\"${3#--to=}\"");
    Path copy = folder.resolve("a copy");
    try (Solver solver =
        SolverLibrary.load("'" + file + "' \"" + copy + "\" {cnf} --to={result}").newSolver()) {
      solver.addClause(1, 2);
      solver.assume(-1);
      assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
      assertThat(solver.val(2)).isEqualTo(2);
      assertThat(copy).content().endsWith("\np cnf 2 2\n1 2 0\n-1 0\n");
      assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
      assertThat(copy).content().endsWith("\np cnf 2 1\n1 2 0\n");
    }
    assertThat(SolverLibrary.whyUnusable("sh 'open").orElseThrow()).contains("unclosed quote");
  }

  @Test
  void stoppingEndsAStubbornScriptAndItsChildAndLeavesNoFile() throws IOException {
    Path note = folder.resolve("note");
    Path file = script("trap '' TERM; sleep 1000 & echo $$ $! $2 >$1.new; mv $1.new $1; wait");
    try (Solver solver = SolverLibrary.load("'" + file + "' " + note).newSolver()) {
      solver.setTerminate(() -> Files.exists(note));
      assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    }
    String[] noted = Files.readString(note).strip().split(" ", -1);
    for (int i = 0; i < 2; i++) {
      // A killed process has no command, even while nobody has yet collected its exit code.
      while (ProcessHandle.of(Long.parseLong(noted[i]))
          .flatMap(each -> each.info().command())
          .isPresent()) {
        Thread.onSpinWait();
      }
    }
    assertThat(Path.of(noted[2]).getParent()).doesNotExist();
  }
}
