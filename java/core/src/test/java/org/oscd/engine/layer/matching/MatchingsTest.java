package org.oscd.engine.layer.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.engine.layer.graph.Graph.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.Layers;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Bits;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.machine.Context;

/**
 * The matchings and the methods that change them, under seeded operations, in each kind of layer.
 */
@ParameterizedClass
@CsvSource(
    delimiter = '|',
    textBlock =
        """
        11 | 6 | edge-disjoint     | 11            | 1
        11 | 6 | good              | 11            | 1
        8  | 5 | almost-orthogonal | 7             | 0
        8  | 5 | orthogonal        | 7             | 1
        8  | 4 | good              | 7 complement  | 0
        11 | 4 | good              | 11 reflection | 1
        7  | 3 | almost-orthogonal | 1 given       | 1
        8  | 4 | almost-orthogonal | (1 2)(3 4)(5 6)(7 8)[1 2][3 4] | 0
        """)
final class MatchingsTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Context context = Context.of(1);
  private final long[] keys = new long[Claims.MOST_KEYS];
  private final Layer layer;
  private final Matchings matchings;

  MatchingsTest(int n, int s, String kind, String imposed, int depth) {
    layer = new Layers(n, s, kind, imposed).after(depth, random);
    matchings = new Matchings(layer, context);
    StopBalance balance = new StopBalance(layer);
    for (int i = 0; i < layer.members(); i++) {
      new Greedy(matchings, matchings.member(i), random)
          .run(balance.pick(layer.graph(i), random), context);
      balance.count(matchings.member(i));
    }
  }

  private Matching anyMember() {
    return matchings.member(random.nextInt(layer.members()));
  }

  private int anyArc(Matching matching, int left) {
    int slots = matching.left.slots(left);
    return Arc.of(left, Bits.nth(slots, random.nextInt(Integer.bitCount(slots))));
  }

  private int anyArc(Matching matching) {
    return anyArc(matching, random.nextInt(matching.graph.lefts()));
  }

  private static int head(Matching matching, int arc) {
    return matching.graph.head(Arc.node(arc), Arc.slot(arc));
  }

  /** Unmatches a random node, and has it follow a path that need not be one. */
  private void disturb() {
    Matching matching = anyMember();
    int[] path = new int[1 + random.nextInt(4)];
    path[0] = anyArc(matching);
    for (int k = 1; k < path.length; k++) {
      int next = matching.leftAt[head(matching, path[k - 1])];
      path[k] = next == NONE || random.nextInt(8) == 0 ? anyArc(matching) : anyArc(matching, next);
    }
    if (!matching.left.isHole(Arc.node(path[0]))) {
      matchings.release(matching, Arc.node(path[0]));
    }
    matchings.follow(matching, path, 0, path.length, random.nextBoolean());
  }

  /** Works everything out again from the slots that are taken. */
  private void assertInvariants() {
    Set<Long> made = new HashSet<>();
    Set<Long> held = new HashSet<>();
    int[] taken = new int[layer.mostNodes()];
    for (int i = 0; i < layer.members(); i++) {
      Matching matching = matchings.member(i);
      Graph graph = matching.graph;
      int[] leftAt = new int[graph.nodes()];
      Arrays.fill(leftAt, NONE);
      for (int left = 0; left < graph.lefts(); left++) {
        int arc = matching.arcAt(left);
        if (arc != NONE) {
          assertThat(leftAt[head(matching, arc)]).isEqualTo(NONE);
          leftAt[head(matching, arc)] = left;
          int exclusive = layer.claims().exclusiveSlots(left) & 1 << Arc.slot(arc);
          assertThat(taken[left] & exclusive).isZero();
          taken[left] |= exclusive;
          int count =
              left < graph.newSets()
                  ? matchings.keys(matching, arc, NONE, keys)
                  : matchings.ownKeys(matching, arc, keys);
          assertThat(count).isNotEqualTo(Claims.FORBIDDEN);
          Arrays.stream(keys, 0, count).forEach(key -> assertThat(made.add(key)).isTrue());
        }
        for (int rest = matching.left.slots(left); rest != 0; rest &= rest - 1) {
          int count =
              matchings.keys(
                  matching, Arc.of(left, Integer.numberOfTrailingZeros(rest)), NONE, keys);
          Arrays.stream(keys, 0, Math.max(0, count)).filter(matchings::isHeld).forEach(held::add);
        }
      }
      assertThat(matching.leftAt).isEqualTo(leftAt);
      assertThat(sorted(matching.left.holes()))
          .hasSize(matching.unmatched)
          .isEqualTo(IntStream.range(0, graph.lefts()).filter(matching.left::isHole).toArray());
      assertThat(sorted(matching.right.holes()))
          .isEqualTo(
              IntStream.range(graph.firstRight(), graph.nodes())
                  .filter(matching.right::isHole)
                  .toArray());
    }
    assertThat(held.containsAll(made)).isTrue();
    held.removeAll(made);
    assertThat(held).isEmpty();
    Side side = matchings.member(0).left;
    for (int left = 0; left < layer.graph(0).lefts(); left++) {
      assertThat(side.vacantSlots(left)).isEqualTo(side.slots(left) & ~taken[left]);
    }
  }

  private static int[] sorted(int[] values) {
    return Arrays.stream(values).sorted().toArray();
  }

  @Test
  void noOperationMakesAClaimTwiceOrLosesAHole() {
    for (int round = 0; round < 20; round++) {
      assertInvariants();
      for (int k = 0; k < 25; k++) {
        disturb();
      }
    }
  }

  @Test
  void eachMethodKeepsTheInvariantsAndFillsHoles() {
    Sweep sweep = new Sweep(matchings, context);
    assertGains(() -> sweep.run(anyMember(), random.nextInt(4) == 0, random));
    unsettle();
    Negotiation negotiation = new Negotiation(matchings, random);
    matchings.listen(negotiation);
    assertGainsAtOnce(negotiation::serve);
    unsettle();
    Walk walk = new Walk(matchings, random);
    matchings.listen(walk);
    assertGainsAtOnce(walk::turn);
  }

  private void unsettle() {
    matchings.listen(new Matchings.Listener() {});
    while (matchings.unmatched() < layer.nodes() / 4) {
      disturb();
    }
  }

  private void assertGains(Runnable step) {
    unsettle();
    assertGainsAtOnce(step);
  }

  private void assertGainsAtOnce(Runnable step) {
    int before = matchings.unmatched();
    for (int k = 0; k < 300 && matchings.unmatched() > 0; k++) {
      step.run();
    }
    assertInvariants();
    assertThat(matchings.unmatched()).isLessThan(before / 2);
  }

  @Test
  void bothSidesSeeTheSameArcs() {
    for (int i = 0; i < layer.members(); i++) {
      Matching matching = matchings.member(i);
      assertThat(vacantArcs(matching.right, matching.graph.firstRight(), matching.graph.nodes()))
          .isEqualTo(vacantArcs(matching.left, 0, matching.graph.lefts()));
    }
  }

  /** Also holds what a batch says of each node to what the side says one slot at a time. */
  private static int[] vacantArcs(Side side, int from, int to) {
    Batch batch = new Batch();
    IntArrayList all = new IntArrayList();
    for (int node = from; node < to; node++) {
      batch.nodes[0] = node;
      batch.nodeCount = 1;
      side.expand(batch);
      assertThat(batch.count).isEqualTo(Integer.bitCount(side.vacantSlots(node)));
      for (int k = 0; k < batch.count; k++) {
        int slot = Bits.nth(side.vacantSlots(node), k);
        int far = side.neighbour(node, slot);
        assertThat(new int[] {batch.arcs[k], batch.fars[k], batch.partners[k]})
            .containsExactly(side.arc(node, slot), far, side.partner(far));
        all.add(batch.arcs[k]);
      }
    }
    return sorted(all.toArray());
  }

  @Test
  void aCheapestPathIsAPathAndCostsWhatBellmanAndFordSay() {
    unsettle();
    Sweep sweep = new Sweep(matchings, context);
    Surcharges surcharges = new Surcharges(layer.nodes());
    CheapestPath search = new CheapestPath(matchings, surcharges, random);
    IntArrayList path = new IntArrayList();
    for (int round = 0; round < 150; round++) {
      disturb();
      sweep.run(anyMember(), false, random);
      Matching matching = anyMember();
      for (int k = 0; k < 20; k++) {
        surcharges.raise(Matchings.slotKey(anyArc(matching)));
      }
      for (int hole : matching.left.holes()) {
        search.find(matching, hole, Integer.MAX_VALUE, path);
        int at = hole;
        int cost = 0;
        for (int arc : path.toArray()) {
          assertThat(Arc.node(arc)).isEqualTo(at);
          at = matching.leftAt[head(matching, arc)];
          cost += price(matching, arc, surcharges);
        }
        assertThat(at).isEqualTo(NONE);
        assertThat(path.toArray()).doesNotHaveDuplicates();
        // The price of a chain's ends depends on the path, which the simple algorithm ignores.
        if (!layer.claims().hasEnds()) {
          assertThat(cost).isEqualTo(leastCost(matching, hole, surcharges));
        }
      }
    }
  }

  private int price(Matching matching, int arc, Surcharges surcharges) {
    int price =
        surcharges.get(Matchings.slotKey(arc))
            + (Matchings.isVacant(matching, arc) ? 0 : CheapestPath.EVICTION);
    for (int k = matchings.ownKeys(matching, arc, keys) - 1; k >= 0; k--) {
      price += surcharges.get(keys[k]) + (matchings.isHeld(keys[k]) ? CheapestPath.EVICTION : 0);
    }
    return price;
  }

  private int leastCost(Matching matching, int hole, Surcharges surcharges) {
    int goal = matching.graph.lefts();
    int[] costs = new int[goal + 1];
    Arrays.fill(costs, 1 << 20);
    costs[hole] = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int left = 0; left < goal; left++) {
        for (int rest = matching.left.slots(left); rest != 0; rest &= rest - 1) {
          int arc = Arc.of(left, Integer.numberOfTrailingZeros(rest));
          int next = Math.floorMod(matching.leftAt[head(matching, arc)], goal + 1);
          int cost = costs[left] + price(matching, arc, surcharges);
          changed |= cost < costs[next];
          costs[next] = Math.min(costs[next], cost);
        }
      }
    }
    return costs[goal];
  }

  /**
   * An unlocked reader may see each cell as it was at another time. So this mixes the cells of many
   * states, and does all that is done without the lock.
   */
  @Test
  void unlockedReadsSurviveCellsThatDoNotFitTogether() {
    Forest forest = new Forest(matchings, new Batch());
    int mates = 0;
    for (int round = 0; round < 20_000; round++) {
      Matching matching = anyMember();
      int stale = anyArc(matching);
      if (random.nextBoolean()) {
        matching.slotAt[Arc.node(stale)] = (byte) (random.nextInt(8) == 0 ? NONE : Arc.slot(stale));
      } else {
        matching.leftAt[head(matching, stale)] = random.nextInt(8) == 0 ? NONE : Arc.node(stale);
      }
      int arc = anyArc(matching);
      int pending = random.nextBoolean() ? NONE : anyArc(matching);
      int victim = matchings.victim(matching, arc, pending, keys);
      assertThat(
              victim == NONE
                  || victim == Matchings.NOBODY
                  || Matchings.node(victim) < layer.mostNodes())
          .isTrue();
      matchings.areKeysFree(matching, arc, pending, keys);
      forest.probe(matching.left, Arc.node(arc), pending, 0, 3);
      forest.probe(matching.right, head(matching, arc), pending, 0, 3);
      int mate = layer.claims().hasEnds() ? matching.mate(arc, pending) : NONE;
      if (mate != NONE) {
        mates++;
        assertThat(head(matching, Math.min(arc, mate)))
            .isEqualTo(matching.graph.bottom(Arc.node(Math.max(arc, mate))));
      }
    }
    assertThat(mates > 0).isEqualTo(layer.claims().hasEnds());
  }
}
