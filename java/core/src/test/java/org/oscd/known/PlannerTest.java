package org.oscd.known;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.oscd.Fixtures;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.Engine;
import org.oscd.search.Outcome;
import org.oscd.search.Search;

final class PlannerTest {
  /** Makes a planner from words such as "7,4,good". */
  private static Planner planner(String finds, boolean withSpink) {
    return new Planner(
        Arrays.stream(finds.split(" ", -1))
            .map(word -> word.split(",", -1))
            .map(f -> Fixtures.problem(Integer.parseInt(f[0]), Integer.parseInt(f[1]), f[2]))
            .map(problem -> new Find(problem, null, "", "", ""))
            .toList(),
        withSpink);
  }

  @Test
  void thePapersBaseCasesGiveItsThresholds() {
    assertThat(PaperTable.BASE_CASES.threshold(4, Kind.ALMOST_ORTHOGONAL)).hasValue(60);
    assertThat(PaperTable.BASE_CASES.threshold(5, Kind.EDGE_DISJOINT)).hasValue(90);
    assertThat(PaperTable.BASE_CASES.threshold(6, Kind.EDGE_DISJOINT)).isEmpty();
  }

  /** The paper remarks that its Theorem 1 would follow this way without goodness. */
  @Test
  void spinksTheoremTakesSixOddFactorsThatNeedNotBeGood() {
    String finds = "7,4,almost-orthogonal 8,4,almost-orthogonal 11,4,almost-orthogonal";
    Planner planner = planner(finds, true);
    assertThat(planner.threshold(4, Kind.ALMOST_ORTHOGONAL)).hasValue(60);
    assertThat(planner.recipe(new Problem(42, 4, Kind.ORTHOGONAL)).orElseThrow().source())
        .isEqualTo("Spink's theorem: orthogonalize Q7^6");
    for (int n : new int[] {35, 43, 55}) {
      assertThat(planner.best(n, Kind.ALMOST_ORTHOGONAL, false)).isZero();
    }
    assertThat(planner.best(42, Kind.ALMOST_ORTHOGONAL, true)).isZero();
    assertThat(planner(finds, false).best(42, Kind.ALMOST_ORTHOGONAL, false)).isZero();
  }

  @Test
  void twoProductsThatEachLeaveGapsHaveNoThreshold() {
    Planner planner =
        planner("4,3,good 6,3,good 9,3,almost-orthogonal 15,3,almost-orthogonal", true);
    assertThat(planner.threshold(3, Kind.ALMOST_ORTHOGONAL)).isEmpty();
    assertThat(planner.threshold(3, Kind.EDGE_DISJOINT)).hasValue(12);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsKnownLiesBetweenWhatIsStoredAndTheBound(Kind kind) {
    for (int n = 1; n <= 1000; n++) {
      int s = Planner.KNOWN.best(n, kind, false);
      assertThat(s).isBetween(Planner.STORED.best(n, kind, false), UpperBound.of(n, kind).s());
      Recipe recipe = Planner.KNOWN.recipe(new Problem(n, s, kind)).orElseThrow();
      assertThat(recipe.factors().stream().mapToInt(Find::n).sum()).isEqualTo(n);
      assertThat(recipe.factors()).allMatch(find -> find.problem().s() >= s);
      assertThat(recipe.bySpink() && recipe.factors().size() < 6).isFalse();
    }
  }

  @Test
  void theBoundForQ4IsThatOfTheExactEngine() {
    int s = UpperBound.of(4, Kind.ALMOST_ORTHOGONAL).s() + 1;
    assertThat(
            Search.of(new Problem(4, s, Kind.ALMOST_ORTHOGONAL))
                .engine(Engine.EXACT)
                .run()
                .outcome())
        .isEqualTo(Outcome.DOES_NOT_EXIST);
  }
}
