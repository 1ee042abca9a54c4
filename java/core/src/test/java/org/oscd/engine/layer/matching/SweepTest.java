package org.oscd.engine.layer.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.Layers;
import org.oscd.machine.Context;

final class SweepTest {
  /**
   * With no {@link StopBalance}, the last member of a second layer has many holes that no free path
   * can fill. That is what happens in Q_31 in spite of the balance.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aCrowdOfHolesBreaksOut(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Context context = Context.of(1);
    Layer layer = new Layers(19, 10, "edge-disjoint", "19").after(1, random);
    Matchings matchings = new Matchings(layer, context);
    Sweep sweep = new Sweep(matchings, context);
    for (int i = 0; i < layer.members(); i++) {
      new Greedy(matchings, matchings.member(i), random).run(new long[layer.mostNodes()], context);
      while (sweep.run(matchings.member(i), false, random) > 0) {}
    }
    Matching last = matchings.member(layer.members() - 1);
    int shutIn = last.unmatched;
    assertThat(shutIn).isGreaterThan(300);

    int paths = sweep.run(last, true, random);

    assertThat(paths).isGreaterThan(shutIn / 2);
    assertThat(last.unmatched).isLessThan(shutIn / 2);
  }
}
