package org.oscd.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.ipasir.Trace;
import org.oscd.search.Engine;
import org.oscd.search.Outcome;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;

/** What we set in a solver follows from how it behaves, is reported, and can be turned off. */
final class TuningTest {
  private static SearchResult search(SolverLibrary solver, boolean tuning) {
    SearchResult result =
        Search.of(Fixtures.problem(5, 3, "edge-disjoint"))
            .engine(Engine.PAPER)
            .threads(1)
            .solver(solver)
            .tuning(tuning)
            .run();
    assertThat(result.outcome()).isEqualTo(Outcome.FOUND);
    return result;
  }

  @ParameterizedTest
  @CsvSource({
    "cadical,        , true,  factor=0 lucky=0 seed phase=0",
    "cadical,        , false, factor=0 lucky=0",
    "cadical, lucky=1, false, factor=0",
    "cadical, phase=1, true,  factor=0 lucky=0 seed",
    "plain,          , true,  negated variables",
    "plain,          , false, ''",
    "minisat,        , true,  seed",
    "sat4j,          , true,  ''"
  })
  void theResultNamesWhatTheSolverWasGiven(String name, String option, boolean tuning, String told)
      throws IOException {
    SolverLibrary solver = Fixtures.solver(name).withOptions(Stream.ofNullable(option).toList());
    ByteArrayOutputStream calls = new ByteArrayOutputStream();
    SearchResult result;
    try (Trace trace = new Trace(calls)) {
      result = search(solver.recordedIn(trace), tuning);
    }
    assertThat(String.join(" ", result.solverSettings())).isEqualTo(told);
    assertThat(result.command().contains("--no-tuning")).isEqualTo(!tuning);
    String trace = calls.toString(UTF_8);
    assertThat(trace.contains("c option phase=0")).isEqualTo(told.contains("phase=0"));
    assertThat(trace.contains("c seed")).isEqualTo(told.contains("seed"));
    assertThat(trace.contains("c note variables 1: -")).isEqualTo(told.contains("negated"));
    assertThat(trace).as("the trial is not recorded").containsOnlyOnce("c new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cadical", "minisat", "picosat"})
  void aRenamedProgramIsTreatedAlike(String name, @TempDir Path folder) throws IOException {
    Optional<Path> program =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(each -> Path.of(each, name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(program.isPresent(), name + " is not installed as a program");
    Path copy =
        Files.copy(program.get(), folder.resolve("kissat2"), StandardCopyOption.COPY_ATTRIBUTES);
    SolverLibrary original = SolverLibrary.load(program.get().toString());
    SolverLibrary renamed = SolverLibrary.load(copy.toString());
    assertThat(renamed.features()).isEqualTo(original.features());
    SearchResult expected = search(original, true);
    SearchResult result = search(renamed, true);
    assertThat(result.solverSettings()).isEqualTo(expected.solverSettings());
    assertThat(result.family()).isEqualTo(expected.family());
  }

  @Test
  void withoutTuningThePhaseOptionMakesAnotherContestant() {
    SolverLibrary cadical = Fixtures.solver("cadical");
    assertThat(search(cadical, false).family())
        .isNotEqualTo(search(cadical.withOptions(List.of("phase=0")), false).family());
  }
}
