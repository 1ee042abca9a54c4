package org.oscd.ipasir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
          echo s SATISFIABLE; exit 10            | the answer has no model
          exit 10                                | it printed no model
          echo s SATISFIABLE; echo v 1           | the model is cut short
          echo s SATISFIABLE; echo v x 0         | expected a literal but found 'x'
          echo s SAT; echo v -1 -2 0; exit 30    | its model breaks a clause
          echo s SAT; echo s UNSAT; exit 20      | contradicts
          echo s SATISFIABLE; exit 20            | the answer has no model
          echo v 1 2 0; echo s UNSAT; exit 20    | contradicts
          echo s UNSAT; echo v 1 2 0; exit 20    | contradicts
          echo s SOLUTIONS 3; exit 20            | the answer has no model
          echo s UNSAT; echo s NOT VERIFIED      | gave up
          echo s UNSAT; echo TIMEOUT             | gave up
          echo s UNSAT; echo memout >&2          | speaks against
          echo s SATISFIABLE >&2; exit 20        | speaks against
          echo s UNSATISFIABLE; exit 1           | speaks against
          """)
  void aFailureIsTheSolvers(String body, String message) throws IOException {
    try (Solver solver = SolverLibrary.load(script(body).toString()).newSolver()) {
      solver.addClause(1, 2);
      assertThatThrownBy(solver::solve)
          .isInstanceOf(SolverException.class)
          .hasMessageContainingAll("my solver", message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          echo s SAT; echo v -1 2 0; echo s SAT; echo v 1 0; echo s UNSAT; exit 20 | SATISFIABLE
          echo s SAT; echo v -1 2 0; echo s SOLUTIONS 3; exit 20                   | SATISFIABLE
          echo s SAT; echo v -1 2 0; exit 30                                       | SATISFIABLE
          echo s SAT; echo v -1 2 0; kill -SEGV $$                                 | SATISFIABLE
          echo s SAT; echo v -1 2 0; exit 124                                      | SATISFIABLE
          echo s SAT; echo 42; echo v -1 2 -77 0                                   | SATISFIABLE
          echo v 1.0 of my solver; echo s UNSATISFIABLE; echo 0.5 >&2              | UNSATISFIABLE
          echo s SOLUTIONS 0; exit 20                                              | UNSATISFIABLE
          echo s UNKNOWN; exit 20                                                  | UNKNOWN
          exit 124                                                                 | UNKNOWN
          echo s SAT; echo v -1; exit 124                                          | UNKNOWN
          echo s UNSATISFIABLE; exit 124                                           | UNKNOWN
          kill -ALRM $$                                                            | UNKNOWN
          ulimit -c 0; kill -XCPU $$                                               | UNKNOWN
          echo TIMEOUT >&2; exit 1                                                 | UNKNOWN
          """)
  void outputAndExitCodeAreReadTogether(String body, Result result) throws IOException {
    try (Solver solver = SolverLibrary.load(script(body).toString()).newSolver()) {
      solver.addClause(1, 2);
      assertThat(solver.solve()).isEqualTo(result);
      if (result == Result.SATISFIABLE) {
        assertThat(List.of(solver.val(1), solver.val(2))).containsExactly(-1, 2);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cryptominisat5 --maxsol 100", "picosat --all", "clasp -n 0"})
  void aProgramThatListsAllModelsHasFoundOne(String command) {
    try (Solver solver = Backends.load(command).newSolver()) {
      solver.addClause(1, 2);
      solver.addClause(-1);
      solver.addClause(2, 3);
      assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
      assertThat(solver.val(2)).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo s SATISFIABLE", "exit 10"})
  void anEmptyFormulaNeedsNoValues(String body) throws IOException {
    try (Solver solver = SolverLibrary.load(script(body).toString()).newSolver()) {
      assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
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
  void picoSatGetsOptionsInItsOwnStyle() {
    SolverLibrary picosat = Backends.load("picosat -v");
    Set<Integer> values = new HashSet<>();
    for (String phase : List.of("i=0", "i=1")) {
      try (Solver solver = picosat.withOptions(List.of(phase, "plain=true")).newSolver()) {
        solver.addClause(1, 2);
        assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
        values.add(solver.val(1));
      }
    }
    assertThat(values).containsExactlyInAnyOrder(1, -1);
    assertThatThrownBy(() -> picosat.withOptions(List.of("nonsense=1")))
        .hasMessageContaining("refuses nonsense=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cadical -q", "picosat -i 2", "cryptominisat5 --verb 0", "clasp -n 1"})
  void realProgramsTellTheirVersions(String command) {
    assertThat(Backends.load(command).version()).matches("\\S*\\d\\S* \\(\\w+ with SHA-256 .*");
  }

  @Test
  void aVersionIsTheBannersAndTheFiles() throws IOException {
    assertThat(
            SolverLibrary.load(script("echo c My version: v1.2 today; exit 20").toString())
                .version())
        .isEqualTo("v1.2 (my solver with SHA-256 0453cfbe9d9d)");
  }

  @Test
  @Tag("slow")
  void theCostsOfAScriptIncludeThoseOfItsChildren() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/self/stat")), "only Linux has /proc");
    // The child holds 20 MB and spins until the test has seen enough, so no time is measured here.
    SolverLibrary library =
        SolverLibrary.load(
            script(
                    "sh -c 'x=$(head -c 20000000 /dev/zero | tr \\\\0 x); until [ $(cut -d\" \""
                        + " -f14 /proc/$$/stat) -ge 30 ]; do for i in $(seq 9999); do :; done;"
                        + " done; touch \"$0\"; sleep 1000' \"$0.ready\"; true")
                .toString());
    try (Solver solver = library.newSolver()) {
      AtomicInteger looks = new AtomicInteger();
      // The meter looks for children at least once in 128 looks, and looks before each question.
      solver.setTerminate(
          () -> Files.exists(folder.resolve("my solver.ready")) && looks.incrementAndGet() > 128);
      assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    }
    ProgramUsage usage = library.programUsage().orElseThrow();
    assertThat(usage.cpuTime()).isGreaterThanOrEqualTo(Duration.ofMillis(300));
    assertThat(usage.peakBytes()).isBetween(20_000_000L, 200_000_000L);
    assertThat(SolverLibrary.load("sat4j").programUsage()).isEmpty();
  }
}
