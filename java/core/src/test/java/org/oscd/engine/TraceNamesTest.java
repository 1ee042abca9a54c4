package org.oscd.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.ipasir.Trace;
import org.oscd.search.Engine;
import org.oscd.search.Schedule;
import org.oscd.search.Search;

/** With its notes on the variables, a trace shows the very clauses that {@code oscd cnf} writes. */
final class TraceNamesTest {
  private static final String NOTE = "c note variables ";

  /** The solver "plain" tries true first, so it gets every variable negated. */
  @ParameterizedTest
  @CsvSource({
    "cadical, PAPER, STAGED, 7, 4, good, false",
    "cadical, PAPER, STAGED, 8, 3, almost-orthogonal, false",
    "cadical, PAPER, STAGED, 8, 3, almost-orthogonal, true",
    "plain, PAPER, STAGED, 7, 4, edge-disjoint, false",
    "sat4j, PAPER, STAGED, 6, 3, edge-disjoint, false",
    "sat4j, PAPER, AT_ONCE, 6, 3, edge-disjoint, false",
    "sat4j, EXACT, , 5, 3, good, false",
    "sat4j, EXACT, , 4, 3, orthogonal, false"
  })
  void theLastSolverGetsEachClauseOfTheFormula(
      String solver, Engine engine, Schedule schedule, int n, int s, String kind, boolean improved)
      throws IOException {
    Search search = Search.of(Fixtures.problem(n, s, kind)).engine(engine).threads(1);
    if (engine == Engine.PAPER) {
      search.improved(improved);
    }
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    search.formula().writeTo(written);
    List<Set<Integer>> expected = clausesOfLastSolver(written);
    if (engine == Engine.PAPER) {
      search.schedule(schedule);
    }
    for (long seed = 0; seed < 2; seed++) {
      ByteArrayOutputStream traced = new ByteArrayOutputStream();
      try (Trace trace = new Trace(traced)) {
        search.seed(seed).solver(Fixtures.solver(solver).recordedIn(trace)).run();
      }
      assertThat(traced.toString(UTF_8).contains(NOTE))
          .isEqualTo(seed != 0 || schedule == Schedule.STAGED);
      // Any clauses after these are those of the refinement.
      List<Set<Integer>> handedOver = clausesOfLastSolver(traced).subList(0, expected.size());
      assertThat(new HashSet<>(handedOver).equals(new HashSet<>(expected))).isTrue();
    }
  }

  /** Reads a formula or a trace, and applies each note on variables to the lines after it. */
  private static List<Set<Integer>> clausesOfLastSolver(ByteArrayOutputStream file) {
    List<Set<Integer>> clauses = new ArrayList<>();
    List<Integer> meanings = new ArrayList<>();
    for (String line : file.toString(UTF_8).lines().toList()) {
      if (line.startsWith("c new ")) {
        clauses.clear();
        meanings.clear();
      } else if (line.startsWith(NOTE)) {
        List<Integer> numbers = numbers(line.substring(NOTE.length()));
        assertThat(numbers.get(0)).isEqualTo(meanings.size() + 1);
        meanings.addAll(numbers.subList(1, numbers.size()));
      } else if (!Character.isLetter(line.charAt(0))) {
        clauses.add(
            numbers(line).stream()
                .filter(x -> x != 0)
                .map(
                    x -> meanings.isEmpty() ? x : Integer.signum(x) * meanings.get(Math.abs(x) - 1))
                .collect(Collectors.toSet()));
      }
    }
    return clauses;
  }

  private static List<Integer> numbers(String text) {
    return Arrays.stream(text.split(":? ", -1)).map(Integer::valueOf).toList();
  }
}
