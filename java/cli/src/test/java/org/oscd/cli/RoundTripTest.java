package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** cnf, a stand-alone solver, and decode. */
final class RoundTripTest {
  @TempDir Path folder;

  private void solve(String program) throws IOException, InterruptedException {
    Oscd.needs(program, Oscd.isInstalled(program));
    ProcessBuilder solver =
        program.equals("minisat")
            ? new ProcessBuilder(program, "f.cnf", "answer")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            : new ProcessBuilder(program, "f.cnf")
                .redirectOutput(folder.resolve("answer").toFile());
    assertThat(solver.directory(folder.toFile()).start().waitFor()).isIn(10, 20);
  }

  @ParameterizedTest
  @CsvSource({
    "cadical, -n 7 -s 4, almost-orthogonal --good, paper",
        "minisat, -n 7 -s 4, almost-orthogonal --good, paper",
    "cadical, -n 8 -s 3, edge-disjoint, paper", "minisat, -n 8 -s 3, edge-disjoint, paper",
    "cadical, -n 5 -s 3, almost-orthogonal --good, exact", "minisat, -n 4 -s 3, orthogonal, exact"
  })
  void refiningEndsInAVerifiedFamily(String program, String size, String kind, String engine)
      throws Exception {
    assertThat(
            Oscd.in(
                    folder,
                    "cnf " + size + " --kind " + kind + " --engine " + engine + " -o @f.cnf")
                .code())
        .isZero();
    Oscd decoded;
    do {
      solve(program);
      decoded = Oscd.in(folder, "decode @f.cnf @answer --refine @f.cnf -o @family.txt");
    } while (decoded.err().contains("lazy condition"));
    assertThat(decoded.code()).as(decoded.err()).isZero();
    assertThat(Oscd.in(folder, "verify @family.txt --kind " + kind).code()).isZero();
  }

  @Test
  void aBrokenLazyConditionIsNamed() throws Exception {
    Oscd.in(folder, "cnf -n 8 -s 3 --kind almost-orthogonal -o @f.cnf");
    solve("minisat");
    Oscd decoded = Oscd.in(folder, "decode @f.cnf @answer -o @family.txt");
    assertThat(decoded.err()).contains("necklace chain", "meeting twice");
    assertThat(decoded.code()).isEqualTo(3);
    assertThat(folder.resolve("family.txt")).doesNotExist();
  }

  @Test
  void onlyTheExactFormulaRefutes() throws Exception {
    for (String engine : List.of("exact", "paper")) {
      Oscd.in(folder, "cnf -n 4 -s 3 --kind almost-orthogonal --engine " + engine + " -o @f.cnf");
      solve("cadical");
      assertThat(Oscd.in(folder, "decode @f.cnf @answer").code())
          .isEqualTo(engine.equals("exact") ? 1 : 3);
    }
  }

  @Test
  void aWrongModelOrAnAlteredFormulaIsRefused() throws IOException {
    Oscd.in(folder, "cnf -n 4 -s 2 --kind edge-disjoint --engine exact -o @f.cnf");
    Files.writeString(folder.resolve("answer"), "SAT\n1 0\n");
    assertThat(Oscd.in(folder, "decode @f.cnf @answer").err()).contains("breaks clause");
    Path formula = folder.resolve("f.cnf");
    Files.writeString(formula, Files.readString(formula).replaceFirst("\n-", "\n"));
    assertThat(Oscd.in(folder, "decode @f.cnf @answer").err()).contains("not the formula");
  }
}
