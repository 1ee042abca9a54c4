package org.oscd.search.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.cube.Cube;
import org.oscd.engine.Settings;
import org.oscd.search.Engine;
import org.oscd.search.Search;

final class PlanTest {
  private static List<Long> seeds(Engine engine, String solver) {
    Settings settings =
        new Settings(Fixtures.problem(7, 4, "good")).with(Settings.SOLVER, Fixtures.solver(solver));
    return Plan.of(engine, settings).seeds(5, 2);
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
    Settings settings = new Settings(Fixtures.problem(n, Cube.bound(n), "edge-disjoint"));
    String obstacle = Plan.of(Engine.PAPER, settings).method().obstacle().orElseThrow();
    for (Engine engine : List.of(Engine.MATCHING, Engine.EXACT)) {
      assertThat(
              obstacle.contains("the " + engine)
                  && n > Plan.of(engine, settings).method().maxDimension())
          .as(obstacle)
          .isFalse();
    }
  }
}
