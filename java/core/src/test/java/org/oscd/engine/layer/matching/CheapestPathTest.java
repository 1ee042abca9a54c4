package org.oscd.engine.layer.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.Layers;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.machine.Context;

/** A layer that is large enough for the backward half to start, and that claims the ends. */
final class CheapestPathTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Context context = Context.of(1);
  private final Layer layer = new Layers(16, 8, "good", "13").after(0, random);
  private final Matchings matchings = new Matchings(layer, context);

  @Test
  void aPathThatIsSaidToBeFreeTakesNoEndsThatAreHeld() {
    StopBalance balance = new StopBalance(layer);
    for (int i = 0; i < layer.members(); i++) {
      new Greedy(matchings, matchings.member(i), random)
          .run(balance.pick(layer.graph(i), random), context);
    }
    Negotiation negotiation = new Negotiation(matchings, random);
    matchings.listen(negotiation);
    CheapestPath search = new CheapestPath(matchings, new Surcharges(layer.nodes()), random);
    IntArrayList path = new IntArrayList();
    long[] keys = new long[Claims.MOST_KEYS];
    int paths = 0;
    for (int round = 0; round < 4000 && matchings.unmatched() > 0; round++) {
      Matching matching = matchings.member(round % layer.members());
      int[] holes = matching.left.holes();
      if (holes.length > 0) {
        search.find(matching, holes[random.nextInt(holes.length)], CheapestPath.EVICTION, path);
        int pending = NONE;
        for (int arc : path.toArray()) {
          assertThat(matchings.areKeysFree(matching, arc, pending, keys)).isTrue();
          pending = arc;
        }
        paths += path.isEmpty() ? 0 : 1;
      }
      negotiation.serve();
    }
    assertThat(paths).isGreaterThan(100);
  }
}
