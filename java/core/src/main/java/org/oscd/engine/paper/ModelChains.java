package org.oscd.engine.paper;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.NecklacePoset.Edge;
import org.oscd.necklace.Unrolling;
import org.oscd.necklace.Unrolling.Clash;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Witness.Place;

/**
 * Reads the chains out of a model, on the levels from some {@code low} up to n - low. The chains
 * with deficient ends and those of fixed members are always read whole.
 */
final class ModelChains {
  private final PaperFormula formula;
  private final NecklacePoset poset;
  private final PaperVariables variables;
  private final IntPredicate model;
  private final int low;

  /**
   * The model must satisfy all clauses on the deficient chains and the levels from low to n - low.
   */
  ModelChains(PaperFormula formula, IntPredicate model, int low) {
    this.formula = formula;
    this.model = model;
    this.low = low;
    poset = formula.poset;
    variables = formula.variables;
  }

  /** Returns the lowest necklace of a chain. */
  int bottom(Place place) {
    return Arrays.stream(poset.level(lowest(place)))
        .filter(u -> model.test(variables.y(place.member(), place.chain(), u)))
        .findFirst()
        .orElseThrow();
  }

  private int lowest(Place place) {
    boolean whole =
        variables.isDeficient(place.chain()) || !formula.setup.hasVariables(place.member());
    return Math.max(whole ? 0 : low, variables.bottomLevel(place.chain()));
  }

  /** Returns the numbers of a member's chains that have a necklace on the levels that are read. */
  int[] begun(int member) {
    return IntStream.range(0, variables.chains())
        .filter(j -> 2 * lowest(new Place(member, j)) <= poset.n())
        .toArray();
  }

  /** Returns what keeps these chains from being unrolled together. */
  List<Clash> clashes() {
    List<Clash> clashes = new ArrayList<>();
    for (Clash clash : unroll().clashes()) {
      // The unrolling was given only the chains that are begun, and knows them by their positions.
      List<Place> chains =
          clash.chains().stream()
              .map(place -> new Place(place.member(), begun(place.member())[place.chain()]))
              .toList();
      clashes.add(new Clash(chains, clash.low(), clash.high()));
    }
    return clashes;
  }

  /**
   * Returns the edges of a chain from the bottom up. A model may give it several parallel edges, of
   * which we take the first. A mirror takes the complements of its partner's, so that they agree.
   */
  List<Edge> edges(Place place) {
    int i = place.member();
    int j = place.chain();
    List<Edge> edges = new ArrayList<>();
    if (formula.setup.isMirror(i)) {
      edges(new Place(i - 1, j)).forEach(edge -> edges.add(0, poset.complement(edge)));
      return edges;
    }
    for (int u = bottom(place); poset.levelOf(u) < poset.n() - lowest(place); ) {
      Edge next =
          poset.edgesAbove(u).stream()
              .filter(edge -> model.test(variables.x(i, j, edge)))
              .findFirst()
              .orElseThrow();
      edges.add(next);
      u = next.upper();
    }
    return edges;
  }

  /** Returns the edges of one of a clash's chains on the levels where they meet. */
  List<Edge> edges(Place place, Clash clash) {
    return edges(place).stream()
        .filter(
            edge ->
                poset.levelOf(edge.lower()) >= clash.low()
                    && poset.levelOf(edge.upper()) <= clash.high())
        .toList();
  }

  Unrolling unroll() {
    List<Decomposition> members = new ArrayList<>();
    for (int i = 0; i < formula.problem.s(); i++) {
      if (formula.setup.isMirror(i)) {
        members.add(members.get(i - 1).complement(poset.n()));
        continue;
      }
      Decomposition.Builder member = new Decomposition.Builder();
      for (int j : begun(i)) {
        member.addChain(chain(new Place(i, j)));
      }
      members.add(member.build());
    }
    return Unrolling.withGivenEdges(
        new Family(poset.n(), members), formula.problem.kind(), formula.cnf.context());
  }

  /** Returns representatives that form a chain of the cube, along rotations of its edges. */
  private int[] chain(Place place) {
    Rotation rotation = poset.rotation();
    IntArrayList sets = IntArrayList.from(poset.representative(bottom(place)));
    for (Edge edge : edges(place)) {
      int steps = 0;
      while (rotation.apply(edge.from(), steps) != sets.get(sets.size() - 1)) {
        steps++;
      }
      sets.add(rotation.apply(edge.to(), steps));
    }
    return sets.toArray();
  }
}
