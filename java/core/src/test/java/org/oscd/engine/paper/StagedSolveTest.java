package org.oscd.engine.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Problem;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.ipasir.Trace;
import org.oscd.machine.Context;
import org.oscd.search.Engine;
import org.oscd.search.Schedule;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;
import org.oscd.symmetry.Primes;
import org.oscd.verify.Verifier;

final class StagedSolveTest {
  private static Search search(int n, int s, String kind) {
    return Search.of(Fixtures.problem(n, s, kind)).engine(Engine.PAPER).threads(1);
  }

  /** Returns the clauses that a trace shows. */
  private static List<List<Integer>> clauses(String trace, IntUnaryOperator rename) {
    return trace
        .lines()
        .filter(line -> !Character.isLetter(line.charAt(0)))
        .map(
            line ->
                Arrays.stream(line.split(" ", -1))
                    .mapToInt(Integer::parseInt)
                    .filter(literal -> literal != 0)
                    .map(rename)
                    .boxed()
                    .sorted()
                    .toList())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "cadical, 7, 4, good, false",
    "cadical, 8, 3, almost-orthogonal, false",
    "cadical, 8, 3, almost-orthogonal, true",
    "plain, 7, 4, edge-disjoint, false"
  })
  void bothSchedulesHandOverTheSameClauses(
      String solver, int n, int s, String kind, boolean improved) {
    Problem problem = Fixtures.problem(n, s, kind);
    ByteArrayOutputStream atOnce = new ByteArrayOutputStream();
    try (Trace trace = new Trace(atOnce)) {
      search(n, s, kind)
          .improved(improved)
          .schedule(Schedule.AT_ONCE)
          .solver(Fixtures.solver("cadical").recordedIn(trace))
          .run();
    }
    // With seed 0 that solver gets the formula's own names, and all of it before its first solve.
    String beforeSolving = atOnce.toString(UTF_8).split("\\na ", 2)[0];
    PaperSetup published = PaperSetup.published(problem);
    for (int seed = 0; seed < 20; seed++) {
      PaperEncoding encoding =
          new PaperEncoding(
              problem,
              new PaperSetup(published.fixed(), published.pairs(), improved),
              Context.of(1));
      encoding.cnf().removeRepeats();
      ByteArrayOutputStream staged = new ByteArrayOutputStream();
      Trace trace = new Trace(staged);
      Run run = Fixtures.run(Fixtures.solver(solver).recordedIn(trace), seed);
      try (SatSession session =
          SatSession.inParts(encoding.cnf(), run, new SplittableRandom(seed))) {
        int own = encoding.cnf().clauses();
        if (new StagedSolve(encoding, problem, run).attempt(session, 1).isPresent()) {
          trace.close();
          List<List<Integer>> expected = clauses(beforeSolving, session::rename);
          List<List<Integer>> handed = clauses(staged.toString(UTF_8), literal -> literal);
          assertThat(handed).hasSize(encoding.cnf().clauses());
          assertThat(new HashSet<>(expected).size()).isEqualTo(own).isEqualTo(expected.size());
          assertThat(new HashSet<>(handed.subList(0, own)).equals(new HashSet<>(expected)))
              .isTrue();
          assertThat(clauses(beforeSolving, literal -> literal))
              .allMatch(clause -> clause.stream().anyMatch(session.model()::test));
          return;
        }
      }
    }
    throw new AssertionError("no attempt succeeded");
  }

  @ParameterizedTest
  @CsvSource({
    "cadical, 11, 6, edge-disjoint, 7088637",
    "minisat, 11, 4, good, 1950183",
    "cadical, 10, 5, edge-disjoint, 464000",
    "glucose, 10, 5, edge-disjoint, 464000",
    "sat4j, 7, 4, good, 1000"
  })
  void thePapersRowsAreSolved(String solver, int n, int s, String kind, long clauses) {
    SearchResult result = search(n, s, kind).solver(Fixtures.solver(solver)).run();
    Fixtures.assertAnswers(result.family().orElseThrow(), Fixtures.problem(n, s, kind));
    assertThat(result.schedule()).hasValue(Schedule.STAGED);
    assertThat(result.command()).contains("--schedule staged");
    // Partners may unroll their deficient chains differently.
    if (Primes.isPrime(n)) {
      assertThat(new Verifier(result.family().orElseThrow()).complementaryPairs()).hasSize(s / 2);
    }
    assertThat(result.clauses()).isGreaterThanOrEqualTo(clauses);
  }

  @ParameterizedTest
  @CsvSource({
    "9, 2, good, false",
    "9, 2, good, true",
    "9, 4, edge-disjoint, true",
    "8, 4, edge-disjoint, false",
    "8, 3, almost-orthogonal, false",
    "6, 3, edge-disjoint, true"
  })
  void theLazyConditionsHoldForEverySeed(int n, int s, String kind, boolean improved) {
    for (long seed = 0; seed < 3; seed++) {
      Fixtures.assertAnswers(
          search(n, s, kind).improved(improved).seed(seed).run().family().orElseThrow(),
          Fixtures.problem(n, s, kind));
    }
  }

  /** Staging must neither miss a model nor fail to notice that there is none. */
  @ParameterizedTest
  @ValueSource(strings = {"edge-disjoint", "almost-orthogonal", "good"})
  void theSchedulesAgreeInSmallCubes(String kind) {
    for (int n = 2; n <= 6; n++) {
      for (int s = 1; s <= Math.min(3, Cube.bound(n)); s++) {
        for (Classical fixed : new Classical[] {null, Classical.JORDAN}) {
          for (int pairs = 0; pairs <= s / 2; pairs++) {
            Search search = search(n, s, kind).fix(fixed).pairs(pairs);
            SearchResult staged = search.run();
            assertThat(staged.outcome())
                .as(staged.command())
                .isEqualTo(search.schedule(Schedule.AT_ONCE).run().outcome());
          }
        }
      }
    }
  }
}
