package org.oscd.engine.layer.matching;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.engine.layer.Layer;
import org.oscd.engine.layer.Layers;
import org.oscd.engine.layer.graph.Arc;

final class CycleSearchTest {
  private static final int PAIRS = 2;

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 3", "5, 0", "40, 0", "40, 3"})
  void theCyclesAreDisjointAndTheirColoursAlternate(int rootCount, int rescues) {
    SplittableRandom random = new SplittableRandom(rootCount);
    Layers layers = new Layers(14, 8, "almost-orthogonal", "13");
    Layer layer = layers.next(random);
    Colouring colouring =
        new Colouring(layer.graph(0), layers.solve(layer.slotsOnly(), random), PAIRS);
    CycleSearch search = new CycleSearch(colouring);
    int mostRootsOnACycle = 0;
    for (int round = 0; round < 200; round++) {
      int other = 1 + random.nextInt(colouring.count() - 1);
      IntArrayList roots = randomArcs(colouring, other, rootCount, random);
      List<Integer> used = new ArrayList<>();
      for (IntArrayList cycle : search.find(roots, 0, other, rescues, random)) {
        int rootsMet = 0;
        for (int arc : cycle.toArray()) {
          used.add(arc);
          rootsMet += roots.contains(arc) ? 1 : 0;
          assertThat(colouring.colour(arc)).isIn(0, other);
          colouring.paint(arc, other - colouring.colour(arc));
        }
        assertThat(rootsMet).isPositive();
        mostRootsOnACycle = Math.max(mostRootsOnACycle, rootsMet);
        assertThat(isProper(colouring)).isTrue();
      }
      assertThat(used).doesNotHaveDuplicates();
    }
    assertThat(mostRootsOnACycle).isGreaterThanOrEqualTo(Math.min(2, rootCount));
  }

  /** Returns so many arcs that have colour 0 or another one. */
  private static IntArrayList randomArcs(
      Colouring colouring, int other, int count, SplittableRandom random) {
    IntArrayList arcs = new IntArrayList();
    while (arcs.size() < count) {
      int arc = Arc.of(random.nextInt(colouring.graph.lefts()), random.nextInt(colouring.degree));
      if (colouring.colour(arc) == 0 || colouring.colour(arc) == other) {
        arcs.add(arc);
      }
    }
    return arcs;
  }

  /** Says whether each node has two arcs of each pair's colour, and one of each other colour. */
  private static boolean isProper(Colouring colouring) {
    boolean proper = true;
    for (int node = 0; node < colouring.graph.nodes(); node++) {
      for (int colour = 0; colour < colouring.count(); colour++) {
        int wanted = colour < PAIRS ? 2 : 1;
        proper &= Integer.bitCount(colouring.slotsOf(colour, false, node)) == wanted;
        proper &= Integer.bitCount(colouring.slotsOf(colour, true, node)) == wanted;
      }
    }
    return proper;
  }
}
