package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict of a complete search, when a stand-alone program ends in an unusual way. */
final class SolverProgramsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cryptominisat5 | cryptominisat5 --maxsol 50 $1             | 0
          clasp          | clasp -n 0 $1                             | 0
          picosat        | picosat $1; exit 30                       | 0
          picosat        | picosat --all -n $1                       | 2
          sh             | echo s SATISFIABLE; echo UNSAT; exit 20   | 2
          sh             | exit 124                                  | 3
          timeout        | timeout 0.01 sleep 60                     | 3
          """)
  @Tag("slow")
  void twoScdsOfTheCubeAreNeverDenied(String program, String script, int code) throws IOException {
    Oscd.needs(program.equals("timeout") ? program : "programs", Oscd.isInstalled(program));
    Path solver = Files.writeString(folder.resolve("solver"), "#!/bin/sh\n" + script + "\n");
    assertThat(solver.toFile().setExecutable(true)).isTrue();
    Oscd result =
        Oscd.in(
            folder, "search -n 3 -s 2 --kind edge-disjoint --engine exact -o - --solver @solver");
    assertThat(result.code()).as(result.err()).isEqualTo(code);
  }
}
