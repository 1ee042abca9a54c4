package org.oscd.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.search.Engine;
import org.oscd.search.Schedule;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;
import org.oscd.symmetry.Primes;
import org.oscd.verify.Verifier;

final class StagedScheduleTest {
  private static Search search(int n, int s, String kind) {
    return Search.of(Fixtures.problem(n, s, kind)).engine(Engine.PAPER).threads(1);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "cadical, 11, 6, edge-disjoint, 7088637",
    "minisat, 11, 4, good, 1950183",
    "glucose, 10, 5, edge-disjoint, 464000"
  })
  void thePapersLargeRowsAreSolved(String solver, int n, int s, String kind, long clauses) {
    thePapersRowsAreSolved(solver, n, s, kind, clauses);
  }

  @ParameterizedTest
  @CsvSource({"cadical, 10, 5, edge-disjoint, 464000", "sat4j, 7, 4, good, 1000"})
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
