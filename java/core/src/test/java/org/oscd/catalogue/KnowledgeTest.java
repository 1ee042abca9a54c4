package org.oscd.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.oscd.Fixtures;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.Engine;
import org.oscd.search.Outcome;
import org.oscd.search.Search;

final class KnowledgeTest {
  /** Pretends that the catalogue holds entries such as "7,4,good". */
  private static Knowledge knowledge(String entries, boolean withSpink) {
    return new Knowledge(
        Arrays.stream(entries.split(" ", -1))
            .map(word -> word.split(",", -1))
            .map(f -> Fixtures.problem(Integer.parseInt(f[0]), Integer.parseInt(f[1]), f[2]))
            .map(problem -> new Entry(problem, null, "", ""))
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
    String entries = "7,4,almost-orthogonal 8,4,almost-orthogonal 11,4,almost-orthogonal";
    Knowledge knowledge = knowledge(entries, true);
    assertThat(knowledge.threshold(4, Kind.ALMOST_ORTHOGONAL)).hasValue(60);
    Recipe recipe = knowledge.recipe(new Problem(42, 4, Kind.ORTHOGONAL)).orElseThrow();
    assertThat(recipe).hasToString("orthogonalize Q7^6").matches(Recipe::bySpink);
    for (int n : new int[] {35, 43, 55}) {
      assertThat(knowledge.largest(n, Kind.ALMOST_ORTHOGONAL, false)).isZero();
    }
    assertThat(knowledge.largest(42, Kind.ALMOST_ORTHOGONAL, true)).isZero();
    assertThat(knowledge(entries, false).largest(42, Kind.ALMOST_ORTHOGONAL, false)).isZero();
  }

  @Test
  void aRecipeNamesTheEntryOfTheVeryProblemIfThereIsOne() {
    Knowledge knowledge = knowledge("8,5,good 8,5,edge-disjoint", true);
    for (String kind : new String[] {"good", "edge-disjoint"}) {
      Problem problem = Fixtures.problem(8, 5, kind);
      assertThat(knowledge.recipe(problem).flatMap(Recipe::entry).map(Entry::problem))
          .hasValue(problem);
    }
    for (Problem made :
        List.of(new Problem(8, 5, Kind.ORTHOGONAL), new Problem(16, 5, Kind.EDGE_DISJOINT))) {
      assertThat(knowledge.recipe(made).orElseThrow().entry()).isEmpty();
    }
  }

  @Test
  void aDimensionOutOfRangeIsRefused() {
    for (int n : new int[] {0, 1001}) {
      assertThatThrownBy(() -> Knowledge.ALL.largest(n, Kind.ORTHOGONAL, false))
          .hasMessageContaining("from 1 to 1000");
      assertThatThrownBy(() -> Knowledge.inPaper(n, Kind.EDGE_DISJOINT))
          .hasMessageContaining("from 1 to 1000");
    }
  }

  @Test
  void twoProductsThatEachLeaveGapsHaveNoThreshold() {
    Knowledge knowledge =
        knowledge("4,3,good 6,3,good 9,3,almost-orthogonal 15,3,almost-orthogonal", true);
    assertThat(knowledge.threshold(3, Kind.ALMOST_ORTHOGONAL)).isEmpty();
    assertThat(knowledge.threshold(3, Kind.EDGE_DISJOINT)).hasValue(12);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsKnownLiesBetweenWhatIsStoredAndTheBound(Kind kind) {
    for (int n = 1; n <= 1000; n++) {
      int s = Knowledge.ALL.largest(n, kind, false);
      assertThat(s).isBetween(Knowledge.STORED.largest(n, kind, false), UpperBound.of(n, kind).s());
      Recipe recipe = Knowledge.ALL.recipe(new Problem(n, s, kind)).orElseThrow();
      assertThat(recipe.factors().stream().mapToInt(Entry::n).sum()).isEqualTo(n);
      assertThat(recipe.factors()).allMatch(entry -> entry.problem().s() >= s);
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
