package org.oscd.engine.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.oscd.necklace.NecklacePoset.Edge;
import org.oscd.necklace.Unrolling.Clash;
import org.oscd.verify.Witness.Place;

/**
 * Checks the lazy conditions on the chains of a stage, and bans something that breaks them.
 *
 * <p>The paper rules out such a fault by a clause that names whole chains. Those exist only after
 * the last stage, when it would be costly to change the middle levels. A ban mends the fault in the
 * stage where it arises. It may forbid more than it has to, which is why it is only an assumption.
 */
record BanChooser(
    PaperFormula formula,
    FormulaParts parts,
    StageAssumptions assumptions,
    SplittableRandom random) {
  /** Makes a ban for each fault that this stage can mend, and says whether there was one. */
  boolean banFaults(ModelChains chains, int stage) {
    boolean banned = false;
    for (Clash clash : chains.clashes()) {
      banned |= banAnEdge(chains, clash, stage);
    }
    // Stage 1 decides which chains end in the middle, and goodness depends on nothing else.
    boolean decidesGoodness = formula.problem.good() && formula.poset.n() % 2 == 1 && stage == 1;
    return banned || (decidesGoodness && banAShortChain(chains));
  }

  /** Bans one of the clashing edges that this stage has chosen, at random, if there is one. */
  private boolean banAnEdge(ModelChains chains, Clash clash, int stage) {
    List<Map.Entry<Integer, Edge>> choices = new ArrayList<>();
    for (Place place : clash.chains()) {
      for (Edge edge : chains.edges(place, clash)) {
        if (formula.setup.hasVariables(place.member())
            && (stage == FormulaParts.DEFICIENT
                || (parts.stageOf(edge) == stage
                    && !formula.variables.isDeficient(place.chain())))) {
          choices.add(Map.entry(place.member(), edge));
        }
      }
    }
    if (choices.isEmpty()) {
      return false;
    }
    Map.Entry<Integer, Edge> choice = choices.get(random.nextInt(choices.size()));
    assumptions.ban(choice.getKey(), choice.getValue(), stage);
    return true;
  }

  /**
   * Makes one chain of two necklaces grow, if the family would not be good. These chains are the
   * edges of a graph on the two middle levels. If a component of it has two cycles, then so have
   * the components that it unrolls to, and that is what a good family must not have. So we add the
   * chains to the graph in random order, and ban the first that gives a component a second cycle.
   */
  private boolean banAShortChain(ModelChains chains) {
    List<Place> shortest = new ArrayList<>();
    for (int i = 0; i < formula.problem.s(); i++) {
      // The chains from this number on have two necklaces, or else four with deficient ends. Those
      // count too, as most of their rotations lose their ends.
      int first =
          (int)
              Arrays.stream(formula.poset.level(parts.lowestLevel(1)))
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
        assumptions.banShortChain(place.member(), edge.lower());
        return true;
      }
      hasCycle[a] |= hasCycle[b] || a == b;
      Arrays.setAll(component, u -> component[u] == b ? a : component[u]);
    }
    return false;
  }

  private boolean canGrow(Place place) {
    return formula.setup.hasVariables(place.member())
        && formula.variables.bottomLevel(place.chain()) == formula.poset.n() / 2;
  }
}
