package org.oscd.engine.layer.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.Layers;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.machine.Context;

final class StopBalanceTest {
  private static long topsThatNeverStop(boolean balanced) {
    SplittableRandom random = new SplittableRandom(0);
    Layer layer = new Layers(17, 9, "edge-disjoint", "17").after(1, random);
    Matchings matchings = new Matchings(layer, Context.of(1));
    StopBalance balance = new StopBalance(layer);
    for (int i = 0; i < layer.members(); i++) {
      new Greedy(matchings, matchings.member(i), random)
          .run(balance.pick(layer.graph(i), random), Context.of(1));
      if (balanced) {
        balance.count(matchings.member(i));
      }
    }
    Graph graph = layer.graph(0);
    return IntStream.range(graph.newSets(), graph.lefts())
        .filter(
            top ->
                IntStream.range(0, layer.members())
                    .noneMatch(i -> graph.isStop(top, matchings.member(i).slotAt[top])))
        .count();
  }

  @Test
  void farFewerEndsAreLeftWithoutAStop() {
    assertThat(topsThatNeverStop(true)).isLessThan(topsThatNeverStop(false) / 3);
  }
}
