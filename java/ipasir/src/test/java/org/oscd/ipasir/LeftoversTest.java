package org.oscd.ipasir;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Nothing that a solver program starts outlives its solve, and its formula goes with the solver.
 * Each script calls {@code note PID} for a process that must end.
 */
@Timeout(60)
final class LeftoversTest {
  @TempDir Path folder;

  /** A Java program that solves with the program at a path, for the tests to kill. */
  static final class Victim {
    private Victim() {}

    public static void main(String[] args) {
      try (Solver solver = SolverLibrary.load(args[0]).newSolver()) {
        solver.solve();
      }
    }
  }

  private String script(String body) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("solver"),
            """
            #!/bin/sh
            formula=$1
            note() { printf '%s\\n' "$1" "$formula" >"$0.new"; mv "$0.new" "$0.note"; }
            """
                + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file.toString();
  }

  private boolean hasNoted() {
    return Files.exists(folder.resolve("solver.note"));
  }

  /** Waits until the noted process has gone, and returns the folder of its formula. */
  private Path awaitEnd() throws IOException, InterruptedException {
    List<String> noted = Files.readAllLines(folder.resolve("solver.note"));
    // A killed process has no command, even while nobody has yet collected its exit code.
    while (ProcessHandle.of(Long.parseLong(noted.get(0)))
        .flatMap(each -> each.info().command())
        .isPresent()) {
      Thread.sleep(5);
    }
    return Path.of(noted.get(1)).getParent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sleep 100 & note $!", "($(command -v setsid) sleep 100 & note $!)"})
  void theLoserOfAPortfolioEndsWithTheSolve(String loser) throws Exception {
    Path workspace;
    try (Solver solver = SolverLibrary.load(script(loser + "; exit 20")).newSolver()) {
      assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
      workspace = awaitEnd();
      assertThat(workspace).exists();
    }
    assertThat(workspace).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trap '' TERM; note $$; sleep 100",
        "trap '' TERM; env -i sleep 100 & note $!; wait",
        "(sleep 100 & note $!); sleep 100"
      })
  void stoppingEndsStubbornAndDetachedProcesses(String body) throws Exception {
    try (Solver solver = SolverLibrary.load(script(body)).newSolver()) {
      solver.setTerminate(this::hasNoted);
      assertThat(solver.solve()).isEqualTo(Result.UNKNOWN);
    }
    assertThat(awaitEnd()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          note $$; kill -KILL $PPID; exec sleep 100
          (sleep 100 & note $!); kill -KILL $PPID; sleep 100
          (sleep 100 & note $!); kill -TERM $PPID; sleep 100
          """)
  void nothingOutlivesJava(String body) throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                script(body))
            .start();
    assertThat(java.waitFor()).isIn(137, 143);
    Path workspace = awaitEnd();
    while (Files.exists(workspace)) {
      Thread.sleep(5);
    }
  }
}
