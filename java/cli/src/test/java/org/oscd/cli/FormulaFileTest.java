package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.ipasir.Model;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverLibrary;

/** The versions and seeds of a formula's file. */
final class FormulaFileTest {
  @TempDir Path folder;

  /** Solves f.cnf and refines it until it decodes. */
  private void refineUntilDecoded() throws IOException {
    while (true) {
      try (Solver solver = SolverLibrary.preferred().newSolver()) {
        Files.readAllLines(folder.resolve("f.cnf")).stream()
            .filter(line -> !Character.isLetter(line.charAt(0)))
            .flatMap(line -> Arrays.stream(line.split(" ", -1)))
            .forEach(literal -> solver.add(Integer.parseInt(literal)));
        assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
        Model model = solver.model();
        Files.writeString(
            folder.resolve("answer"),
            IntStream.rangeClosed(1, model.variables())
                .mapToObj(v -> String.valueOf(model.isTrue(v) ? v : -v))
                .collect(Collectors.joining(" ", "SAT\n", " 0\n")));
      }
      Oscd decoded = Oscd.in(folder, "decode @f.cnf @answer --refine @f.cnf -o @family.txt");
      if (!decoded.err().contains("lazy condition")) {
        assertThat(decoded.code()).as(decoded.err()).isZero();
        return;
      }
    }
  }

  @Test
  void aRefinedFormulaOfVersionOneStillDecodes() throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(Path.of("src/test/resources/version1-refined.cnf.gz")))) {
      Files.copy(in, folder.resolve("f.cnf"));
    }
    refineUntilDecoded();
    assertThat(folder.resolve("f.cnf")).content().startsWith("c oscd-cnf 1 ");
    Files.writeString(
        folder.resolve("f.cnf"),
        Files.readString(folder.resolve("f.cnf")).replace("oscd-cnf 1", "oscd-cnf 99"));
    assertThat(Oscd.in(folder, "decode @f.cnf @answer").err()).contains("version 99");
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "exact"})
  void aSeedShufflesTheFormulaAndItStillDecodes(String engine) throws IOException {
    String cnf = "cnf -n 6 -s 2 --kind almost-orthogonal --engine " + engine;
    Oscd.in(folder, cnf + " --seed -7 -o @f.cnf");
    List<String> shuffled = Files.readAllLines(folder.resolve("f.cnf"));
    List<String> plain = Oscd.in(folder, cnf).out().lines().toList();
    assertThat(shuffled)
        .hasSameSizeAs(plain)
        .isEqualTo(Oscd.in(folder, cnf + " --seed -7").out().lines().toList());
    assertThat(shuffled.subList(1, shuffled.size())).isNotEqualTo(plain.subList(1, plain.size()));
    refineUntilDecoded();
  }
}
