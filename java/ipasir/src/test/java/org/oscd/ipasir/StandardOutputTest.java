package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class StandardOutputTest {
  /** Prints around a solve, with the claim if asked. */
  public static void main(String[] args) throws IOException {
    OutputStream out = Boolean.parseBoolean(args[1]) ? StandardOutput.claim() : System.out;
    out.write('<');
    try (Solver solver = SolverLibrary.load(args[0]).newSolver()) {
      solver.addClause(1, 2);
      out.write(solver.solve().toString().getBytes(UTF_8));
    }
    out.write('>');
    out.flush();
  }

  @ParameterizedTest
  @CsvSource({"loud, true", "glucose, false"})
  void noSolverPrintsIntoIt(String name, String claim) throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")
                    + ":"
                    + System.getProperty("jdk.module.path", ""),
                getClass().getName(),
                Backends.load(name).name(),
                claim)
            .redirectError(Redirect.DISCARD)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).isEqualTo("<SATISFIABLE>");
    assertThat(child.waitFor()).isZero();
  }
}
