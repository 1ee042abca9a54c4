package org.oscd.engine.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.oscd.cube.Problem;
import org.oscd.necklace.NecklacePoset.Edge;
import org.oscd.necklace.Unrolling.Clash;
import org.oscd.verify.Witness.Place;

/**
 * Looks at the lazy conditions on the stages so far, and steers away from what would break them.
 * The paper's clauses against them name whole chains, which exist only after the last stage.
 */
record Steering(
    PaperFormula formula, Problem problem, Stages stages, Guide guide, SplittableRandom random) {
  /** Bans something of each fault, and says whether it has banned anything. */
  boolean steer(ModelChains chains, int stage) {
    boolean banned = false;
    for (Clash clash : chains.clashes(problem.kind())) {
      banned |= banAnEdge(chains, clash, stage);
    }
    return banned || (problem.good() && problem.n() % 2 == 1 && stage == 1 && banCrowding(chains));
  }

  private boolean banAnEdge(ModelChains chains, Clash clash, int stage) {
    List<Map.Entry<Integer, Edge>> choices = new ArrayList<>();
    for (Place place : clash.chains()) {
      for (Edge edge : chains.edges(place, clash)) {
        if (formula.setup.hasVariables(place.member())
            && (stage == Stages.DEFICIENT
                || (stages.stageOf(edge) == stage
                    && !formula.variables.isDeficient(place.chain())))) {
          choices.add(Map.entry(place.member(), edge));
        }
      }
    }
    if (choices.isEmpty()) {
      return false;
    }
    Map.Entry<Integer, Edge> choice = choices.get(random.nextInt(choices.size()));
    guide.ban(choice.getKey(), choice.getValue(), stage);
    return true;
  }

  /**
   * The 2-chains of the necklace poset form a graph. A component with more edges than necklaces
   * unrolls to such components, which a good family has not. One of its chains then has to grow.
   */
  private boolean banCrowding(ModelChains chains) {
    List<Place> shortest = new ArrayList<>();
    for (int i = 0; i < formula.s; i++) {
      // A deficient chain of four necklaces unrolls in part to 2-chains.
      int first =
          (int)
              Arrays.stream(formula.poset.level(stages.low(1)))
                  .filter(formula.poset::isFull)
                  .count();
      for (int j = first; j < formula.variables.chains(); j++) {
        shortest.add(random.nextInt(shortest.size() + 1), new Place(i, j));
      }
    }
    // Fixed chains go first, so that one that can change closes the second cycle.
    shortest.sort(Comparator.comparing(this::canGrow));
    int[] component = IntStream.range(0, formula.poset.count()).toArray();
    boolean[] hasCycle = new boolean[component.length];
    for (Place place : shortest) {
      List<Edge> edges = chains.edges(place);
      Edge edge = edges.get(edges.size() / 2);
      int a = component[edge.lower()];
      int b = component[edge.upper()];
      if (hasCycle[a] && hasCycle[b] && canGrow(place)) {
        guide.banShortChain(place.member(), edge.lower());
        return true;
      }
      hasCycle[a] |= hasCycle[b] || a == b;
      Arrays.setAll(component, u -> component[u] == b ? a : component[u]);
    }
    return false;
  }

  private boolean canGrow(Place place) {
    return formula.setup.hasVariables(place.member())
        && formula.variables.bottomLevel(place.chain()) == problem.n() / 2;
  }
}
