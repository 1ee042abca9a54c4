package org.oscd.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.cube.Cube;
import org.oscd.machine.Context;

final class PlanTest {
  private static List<Long> seeds(Engine engine, String solver) {
    Search search =
        Search.of(Fixtures.problem(7, 4, "good")).solver(Fixtures.solver(solver)).seed(5);
    return Plan.of(search.describe(), engine).seeds(Context.of(2));
  }

  @Test
  void seedsRaceOnlyWhereThatHelpsAndTheLosersCanBeStopped() {
    assertThat(seeds(Engine.LAYERED, "plain")).containsExactly(5L, 5 + (1L << 32));
    assertThat(seeds(Engine.LAYERED, "deaf")).containsExactly(5L);
    assertThat(seeds(Engine.PAPER, "plain")).containsExactly(5L);
  }

  @Test
  void aSolverThatCannotBeStoppedIsMentionedOnce() {
    List<String> remarks = new ArrayList<>();
    Search.of(Fixtures.problem(5, 2, "good"))
        .solver(Fixtures.solver("deaf"))
        .onProgress(progress -> remarks.add(progress.remark()))
        .run();
    assertThat(remarks)
        .filteredOn(remark -> remark.contains("ignores requests to stop"))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12, 26, 40})
  void anObstacleAdvisesOnlyEnginesThatTakeTheCube(int n) {
    Description search = Search.of(Fixtures.problem(n, Cube.bound(n), "edge-disjoint")).describe();
    String obstacle = Plan.of(search, Engine.PAPER).searcher().obstacle().orElseThrow();
    for (Engine engine : List.of(Engine.MATCHING, Engine.EXACT)) {
      assertThat(
              obstacle.contains("the " + engine)
                  && n > Plan.of(search, engine).searcher().maxDimension())
          .as(obstacle)
          .isFalse();
    }
  }
}
