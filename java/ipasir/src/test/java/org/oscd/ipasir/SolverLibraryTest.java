package org.oscd.ipasir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class SolverLibraryTest {
  @Test
  void librariesKeepTheirOwnSymbols() {
    try (Solver plain = Backends.load("plain").newSolver();
        Solver liar = Backends.load("liar").newSolver();
        Solver minisat = Backends.load("minisat").newSolver()) {
      List<Solver> solvers = List.of(plain, liar, minisat);
      solvers.forEach(solver -> Backends.addPigeons(solver, 3));
      assertThat(solvers.stream().map(Solver::solve))
          .containsExactly(Result.UNSATISFIABLE, Result.SATISFIABLE, Result.UNSATISFIABLE);
      assertThat(plain.signature()).startsWith("cadical");
      assertThat(liar.signature()).startsWith("liar");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cadical", "minisat", "glucose", "plain"})
  void aVersionNamesTheLinkedFile(String name) {
    SolverLibrary library = Backends.load(name);
    assertThat(library.version())
        .startsWith(library.signature())
        .containsPattern("lib" + name + "\\S* with SHA-256 \\p{XDigit}{12}\\)$");
  }

  @Test
  void featuresFollowTheSymbols() {
    assertThat(Backends.load("liar").features()).isEmpty();
    assertThat(Backends.load("plain").features()).containsExactly(Feature.LEARN);
    assertThat(Backends.load("cadical").features()).containsExactly(Feature.values());
  }

  @Test
  void aDependencysFunctionsAreNotTheLibrarys() {
    assertThat(Backends.load("wrapper").features()).isEmpty();
  }

  @Test
  void callbacksThatAreNeverCalledAreFoundOut() {
    assertThat(Backends.load("plain").isInterruptible()).isTrue();
    assertThat(Backends.load("deaf").isInterruptible()).isFalse();
    assertThat(Backends.load("deaf").features()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "cadical, phase=false",
    "minisat, var-decay=0.6",
    "glucose, K=0.5",
    "cadical --check=0, phase=0",
    "minisat -verb=1, luby=false"
  })
  void anOptionChangesTheSearchAndWinsOverLaterOnes(String name, String option) {
    SolverLibrary plain = Backends.load(name);
    SolverLibrary changed = plain.withOptions(List.of(option));
    assertThat(changed.options()).containsExactly(option);
    assertThat(work(changed)).isEqualTo(work(changed)).isNotEqualTo(work(plain));
  }

  private static Statistics work(SolverLibrary library) {
    try (Solver solver = library.newSolver()) {
      if (library.name().startsWith("cadical")) {
        solver.setOption("phase", 1);
      }
      Backends.addPigeons(solver, 7);
      assertThat(solver.solve()).isEqualTo(Result.UNSATISFIABLE);
      return solver.statistics();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cadical, phase",
    "cadical, phase=7",
    "cadical, phase=0.5",
    "cadical, phase=yes",
    "minisat, var-decay=2",
    "minisat, ccmin-mode=1.5",
    "sat4j, phase=0",
    "plain, phase=0"
  })
  void aBadOptionIsNamed(String name, String option) {
    SolverLibrary library = Backends.load(name);
    assertThatThrownBy(() -> library.withOptions(List.of(option)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining(option);
  }

  @Test
  void loadFailuresNameTheCause(@TempDir Path folder) throws IOException {
    Backends.load("liar");
    assertThatThrownBy(() -> SolverLibrary.load("cadicle"))
        .hasMessageContainingAll("cadicle", "no such file", "cadical");
    Path text = Files.writeString(folder.resolve("text.so"), "not a library");
    assertThat(SolverLibrary.whyUnusable(text.toString()).orElseThrow()).contains("does not load");
    assertThat(SolverLibrary.whyUnusable(Backends.fixture("incomplete")).orElseThrow())
        .contains("lacks", "ipasir_solve");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cadical", "minisat", "glucose", "plain"})
  @Tag("slow")
  void tenThousandLifetimesLeakNoNativeMemory(String name)
      throws IOException, InterruptedException {
    SolverLibrary library = Backends.load(name);
    live(library, 2_000);
    long before = nativeKilobytes();
    live(library, 10_000);
    // One leaked solver holds over 50 kB, so leaking them all would add 500 MB.
    assertThat(nativeKilobytes() - before).isLessThan(50_000);
  }

  private static void live(SolverLibrary library, int times) {
    for (int i = 0; i < times; i++) {
      try (Solver solver = library.newSolver()) {
        solver.addClause(1, 1000);
        assertThat(solver.solve()).isEqualTo(Result.SATISFIABLE);
      }
      if (i % 500 == 0) {
        System.gc(); // Keeps the Java heap from growing into the measurement.
      }
    }
  }

  private static long nativeKilobytes() throws IOException, InterruptedException {
    Process ps =
        new ProcessBuilder("ps", "-o", "rss=", "-p", "" + ProcessHandle.current().pid()).start();
    String output = new String(ps.getInputStream().readAllBytes(), UTF_8);
    ps.waitFor();
    return Long.parseLong(output.trim());
  }
}
