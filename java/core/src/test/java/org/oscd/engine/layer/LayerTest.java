package org.oscd.engine.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Kind;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Arc;
import org.oscd.engine.layer.graph.Covers;
import org.oscd.engine.layer.graph.Graph;
import org.oscd.engine.layer.graph.LayerLevels;

/**
 * Holds layers to brute force in small cubes. A verified family shows that the claims let nothing
 * wrong in. This also shows that they shut nothing right out.
 */
final class LayerTest {
  private static final int COMBINATIONS = 600;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 | 3 | edge-disjoint     | 5
          5 | 3 | almost-orthogonal | 5
          5 | 3 | good              | 5
          5 | 3 | orthogonal        | 5
          7 | 2 | almost-orthogonal | 7
          7 | 2 | good              | 7
          7 | 2 | orthogonal        | 7
          4 | 2 | edge-disjoint     | 1
          4 | 2 | almost-orthogonal | 1
          4 | 2 | good              | 1
          4 | 2 | orthogonal        | 1
          6 | 2 | almost-orthogonal | 5
          5 | 2 | edge-disjoint     | 5 complement
          7 | 2 | good              | 7 complement
          6 | 2 | almost-orthogonal | 5 complement
          7 | 2 | orthogonal        | 7 reflection
          4 | 2 | edge-disjoint     | 1 given
          5 | 2 | almost-orthogonal | 1 given
          4 | 2 | orthogonal        | 1 given
          4 | 2 | edge-disjoint     | (1 2)(3 4)[1 2]
          4 | 2 | almost-orthogonal | (1 2)(3 4)[1 2]
          5 | 3 | edge-disjoint     | (1 2 3)[1 2 3]
          5 | 2 | almost-orthogonal | (1 2 3 4 5);(2 5)(3 4)[1 2]
          5 | 2 | good              | (1 2 3 4 5)
          5 | 2 | orthogonal        | (1 2)(3 4)[1 2]
          """)
  void theClaimsAllowJustWhatTheDefinitionsDo(int n, int s, String kind, String imposed) {
    SplittableRandom random = new SplittableRandom(n + s);
    Map<Boolean, Integer> verdicts = new HashMap<>();
    for (int walk = 0; walk < 3; walk++) {
      Layers layers = new Layers(n, s, kind, imposed);
      while (!layers.isFinished()) {
        Layer layer = layers.next(random);
        List<byte[][]> solutions = new ArrayList<>();
        for (byte[][] slots : combinations(layer, random)) {
          List<byte[][]> allowed =
              waysToStop(layer, slots).stream().filter(way -> obeysClaims(layer, way)).toList();
          boolean right = obeysDefinitions(layers, layer, slots);
          assertThat(!allowed.isEmpty())
              .as("%s: %s", layer.levels(), Arrays.deepToString(slots))
              .isEqualTo(right);
          verdicts.merge(right, 1, Integer::sum);
          solutions.addAll(allowed);
        }
        if (solutions.isEmpty()) {
          break;
        }
        layers.advance(layer, solutions.get(random.nextInt(solutions.size())));
      }
    }
    assertThat(verdicts).containsKeys(true, false);
  }

  /**
   * The exact engine counts the same numbers of SCDs, by a formula that knows nothing of layers.
   */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 6", "4, 240"})
  void theGraphsHoldEverySymmetricChainDecomposition(int n, int count) {
    assertThat(countFrom(n, List.of())).isEqualTo(count);
  }

  private static int countFrom(int n, List<byte[]> earlier) {
    Layers layers = new Layers(n, 1, "edge-disjoint", "1");
    SplittableRandom unused = new SplittableRandom(0);
    earlier.forEach(slots -> layers.advance(layers.next(unused), new byte[][] {slots}));
    if (layers.isFinished()) {
      return 1;
    }
    int count = 0;
    for (byte[] slots : matchings(layers.next(unused).graph(0))) {
      List<byte[]> longer = new ArrayList<>(earlier);
      longer.add(slots);
      count += countFrom(n, longer);
    }
    return count;
  }

  @Test
  void theWorkedExampleOfCoversIsTrue() {
    Layers layers = new Layers(5, 2, "edge-disjoint", "5");
    SplittableRandom random = new SplittableRandom(0);
    Covers covers = layers.after(1, random).graph(0).covers();
    assertThat(IntStream.range(0, 3).map(covers::least)).containsExactly(0b1, 0b11, 0b101);
    assertThat(IntStream.range(0, 4).map(slot -> covers.far(0, slot))).containsExactly(1, 2, 2, 1);
    assertThat(covers.renaming(0, 2)).isEqualTo(3);
    assertThat(layers.next(random).graph(0).twin(0, 2)).isEqualTo(Arc.of(2, 0));
  }

  /** Lists all matchings of a graph's left nodes that use only the first way to stop. */
  private static List<byte[]> matchings(Graph graph) {
    List<byte[]> all = new ArrayList<>();
    extend(graph, new byte[graph.lefts()], 0, new BitSet(), all);
    return all;
  }

  private static void extend(Graph graph, byte[] slots, int left, BitSet used, List<byte[]> all) {
    if (left == slots.length) {
      all.add(slots.clone());
      return;
    }
    for (int slot = 0; slot < Integer.bitCount(graph.slots(left)); slot++) {
      int right = graph.head(left, slot);
      if (!used.get(right) && (slot == 0 || !graph.isStop(left, slot - 1))) {
        slots[left] = (byte) slot;
        used.set(right);
        extend(graph, slots, left + 1, used, all);
        used.clear(right);
      }
    }
  }

  /** Gives each member one of its matchings: in every way, or in some if those are too many. */
  private static List<byte[][]> combinations(Layer layer, SplittableRandom random) {
    List<List<byte[]>> choices = layer.graphs().stream().map(LayerTest::matchings).toList();
    long ways = choices.stream().mapToLong(List::size).reduce(1, Math::multiplyExact);
    List<byte[][]> picked = new ArrayList<>();
    for (long k = 0; k < Math.min(ways, COMBINATIONS); k++) {
      long way = ways <= COMBINATIONS ? k : random.nextLong(ways);
      byte[][] slots = new byte[layer.members()][];
      for (int i = 0; i < slots.length; way /= choices.get(i++).size()) {
        slots[i] = choices.get(i).get((int) (way % choices.get(i).size()));
      }
      picked.add(slots);
    }
    return picked;
  }

  /** Lists the same matchings with every choice of the sets that stopping chains own. */
  private static List<byte[][]> waysToStop(Layer layer, byte[][] slots) {
    List<byte[][]> ways = new ArrayList<>(List.<byte[][]>of(slots));
    for (int i = 0; i < slots.length; i++) {
      for (int left = 0; left < slots[i].length; left++) {
        Graph graph = layer.graph(i);
        if (graph.isStop(left, slots[i][left]) && Integer.bitCount(graph.stops(left)) == 2) {
          for (byte[][] way : List.copyOf(ways)) {
            byte[][] other = Arrays.stream(way).map(byte[]::clone).toArray(byte[][]::new);
            other[i][left]++;
            ways.add(other);
          }
        }
      }
    }
    return ways;
  }

  private static boolean obeysClaims(Layer layer, byte[][] slots) {
    Claims claims = layer.claims();
    Set<Long> made = new HashSet<>();
    long[] keys = new long[Claims.MOST_KEYS];
    boolean obeys = true;
    for (int i = 0; i < slots.length; i++) {
      Graph graph = layer.graph(i);
      for (int left = 0; left < slots[i].length; left++) {
        int arc = Arc.of(left, slots[i][left]);
        if ((layer.usable().get(i)[left] & 1 << Arc.slot(arc)) == 0) {
          return false;
        }
        obeys &= (claims.exclusiveSlots(left) & 1 << Arc.slot(arc)) == 0 || made.add(~(long) arc);
        int count = claims.list(i, left, Arc.slot(arc), keys);
        if (claims.hasEnds() && left < graph.newSets()) {
          int top = graph.top(graph.head(left, Arc.slot(arc)));
          count = claims.addEnds(i, arc, Arc.of(top, slots[i][top]), keys, count);
        }
        obeys &= count != Claims.FORBIDDEN;
        for (int k = 0; k < count; k++) {
          obeys &= made.add(keys[k]);
        }
      }
    }
    return obeys;
  }

  /** Looks at every chain of every member, and knows nothing of orbits or claims. */
  private static boolean obeysDefinitions(Layers layers, Layer layer, byte[][] slots) {
    LayerLevels levels = layer.levels();
    Kind kind = layers.problem.kind();
    List<Decomposition> members = new ArrayList<>(layers.given());
    members.addAll(layers.membersAfter(layer, slots));
    Set<List<Integer>> pairs = new HashSet<>();
    List<int[]> shortChains = new ArrayList<>();
    for (Decomposition member : members) {
      List<Integer> sets = new ArrayList<>();
      for (int c = 0; c < member.chainCount(); c++) {
        int[] chain = Arrays.stream(member.chain(c)).filter(set -> has(levels, set)).toArray();
        Arrays.stream(chain).forEach(sets::add);
        if (chain.length <= 2 && levels.isTwoSided()) {
          shortChains.add(chain);
        }
        for (int a = 0; a < chain.length; a++) {
          for (int b = a + 1; b < chain.length && (b == a + 1 || kind != Kind.EDGE_DISJOINT); b++) {
            boolean exempt = kind == Kind.ALMOST_ORTHOGONAL && b - a == levels.n();
            if (!pairs.add(List.of(chain[a], chain[b])) && !exempt) {
              return false;
            }
          }
        }
      }
      sets.sort(null);
      if (!sets.equals(
          IntStream.range(0, 1 << levels.n()).filter(set -> has(levels, set)).boxed().toList())) {
        return false;
      }
    }
    // A plain edge-disjoint search of an even cube looks only at families that are good in this
    // way.
    boolean owning =
        layers.problem.good()
            || (kind == Kind.EDGE_DISJOINT && layer.claims().sharesSlots() && levels.n() % 2 == 0);
    return !owning || canOwn(shortChains);
  }

  private static boolean has(LayerLevels levels, int set) {
    return levels.bottom() <= Integer.bitCount(set) && Integer.bitCount(set) <= levels.top();
  }

  /** Each chain takes a set, and pushes whoever has that on to another, by Kuhn's algorithm. */
  private static boolean canOwn(List<int[]> chains) {
    Map<Integer, int[]> owners = new HashMap<>();
    for (int[] chain : chains) {
      if (!own(chain, owners, new BitSet())) {
        return false;
      }
    }
    return true;
  }

  private static boolean own(int[] chain, Map<Integer, int[]> owners, BitSet tried) {
    for (int set : chain) {
      if (!tried.get(set)) {
        tried.set(set);
        if (!owners.containsKey(set) || own(owners.get(set), owners, tried)) {
          owners.put(set, chain);
          return true;
        }
      }
    }
    return false;
  }
}
