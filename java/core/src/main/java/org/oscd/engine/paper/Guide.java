package org.oscd.engine.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oscd.cnf.Cnf;
import org.oscd.engine.Shuffle;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.NecklacePoset.Edge;
import org.oscd.verify.Witness.Place;

/**
 * The assumptions that lead a solver through the stages. They come in groups that each say one
 * thing, and that are given up together.
 */
final class Guide {
  private final PaperFormula formula;
  private final NecklacePoset poset;
  private final PaperVariables variables;
  private final Stages stages;
  private final SplittableRandom random;
  private final Map<Integer, int[]> numbers = new TreeMap<>();
  private final List<int[]> kept = new ArrayList<>();
  private final List<int[]> bans = new ArrayList<>();

  /** Each as a member and a necklace. */
  private final Set<List<Integer>> onDeficientChains = new HashSet<>();

  Guide(PaperFormula formula, Stages stages, SplittableRandom random) {
    this.formula = formula;
    this.stages = stages;
    this.random = random;
    poset = formula.poset;
    variables = formula.variables;
  }

  int[] assumptions() {
    return Stream.of(kept.stream(), numbers.values().stream(), bans.stream())
        .flatMap(groups -> groups)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  /**
   * Numbers a member's chains by their necklaces on a stage's lowest level, at random. That loses
   * nothing, as the clauses so far treat these chains alike, except that a deficient necklace ends
   * its chain and so needs one of the last numbers.
   */
  void number(int member, int stage) {
    if (stage == Stages.DEFICIENT) {
      numbers.put(
          member,
          IntStream.range(1, poset.n() / 2)
              .flatMap(
                  k -> {
                    int[] level = fullOnesFirst(k);
                    return IntStream.range(0, level.length)
                        .filter(j -> !poset.isFull(level[j]))
                        .flatMap(j -> onlyEnds(member, j, level[j]));
                  })
              .toArray());
      return;
    }
    int[] level = fullOnesFirst(stages.low(stage));
    int[] necklaces =
        Arrays.stream(level).filter(u -> !onDeficientChains.contains(List.of(member, u))).toArray();
    int[] chains =
        IntStream.range(0, level.length).filter(j -> !variables.isDeficient(j)).toArray();
    numbers.put(
        member,
        IntStream.range(0, chains.length)
            .map(k -> variables.y(member, chains[k], necklaces[k]))
            .toArray());
  }

  /**
   * Keeps a chain off all but its own bottom and the tops of that size. Only the other chains,
   * which are still to come, would keep it from branching.
   */
  private IntStream onlyEnds(int member, int j, int bottom) {
    int k = poset.levelOf(bottom);
    return IntStream.concat(
            Arrays.stream(poset.level(k)).filter(u -> u != bottom),
            Arrays.stream(poset.level(poset.n() - k))
                .filter(u -> poset.size(u) != poset.size(bottom)))
        .map(u -> -variables.y(member, j, u));
  }

  private int[] fullOnesFirst(int k) {
    int[] level = poset.level(k);
    Shuffle.range(level, 0, level.length, random);
    return IntStream.concat(
            Arrays.stream(level).filter(poset::isFull),
            Arrays.stream(level).filter(u -> !poset.isFull(u)))
        .toArray();
  }

  /**
   * Keeps the stages up to a solved one. A chain that has ended keeps its edges and its number. The
   * others stay off the edges that their member left unused, and their numbers remain free.
   */
  void keep(ModelChains chains, int stage) {
    numbers.clear();
    bans.clear();
    kept.clear();
    onDeficientChains.clear();
    int growing = poset.level(Math.min(poset.n() / 2, stages.low(stage))).length;
    for (int i : stages.members()) {
      Set<Edge> used = new HashSet<>();
      for (int j : chains.begun(i)) {
        Place place = new Place(i, j);
        used.addAll(chains.edges(place));
        if (variables.isDeficient(j)) {
          for (Edge edge : chains.edges(place)) {
            onDeficientChains.add(List.of(i, edge.lower()));
          }
        }
        if (j >= growing || variables.isDeficient(j)) {
          int[] edges = variables.x(i, j, chains.edges(place));
          kept.add(edges.length > 0 ? edges : new int[] {variables.y(i, j, chains.bottom(place))});
        }
      }
      for (Edge edge : poset.edges()) {
        if (stages.stageOf(edge) <= stage && !used.contains(edge)) {
          kept.add(avoid(i, edge, growing));
        }
      }
    }
  }

  /** Keeps a member off an edge for the rest of this stage. */
  void ban(int member, Edge edge, int stage) {
    bans.add(
        stage != Stages.DEFICIENT
            ? avoid(member, edge, variables.chains())
            : IntStream.range(0, variables.chains())
                .filter(j -> variables.isDeficient(j) && variables.x(member, j, edge) != Cnf.FALSE)
                .map(j -> -variables.x(member, j, edge))
                .toArray());
  }

  /** Keeps a member's shortest chains off a necklace for the rest of this stage. */
  void banShortChain(int member, int necklace) {
    bans.add(
        IntStream.range(0, variables.chains())
            .filter(j -> variables.bottomLevel(j) == poset.n() / 2)
            .map(j -> -variables.y(member, j, necklace))
            .toArray());
  }

  private int[] avoid(int member, Edge edge, int chains) {
    return IntStream.range(0, chains)
        .filter(j -> variables.x(member, j, edge) != Cnf.FALSE)
        .map(j -> -formula.holds(member, j, edge))
        .distinct()
        .toArray();
  }

  /**
   * Gives up the oldest ban that has failed, or else all that was kept and has failed. Returns
   * false if the failure shows that the formula has no model.
   */
  boolean relax(IntPredicate failed) {
    for (int k = 0; k < bans.size(); k++) {
      if (Arrays.stream(bans.get(k)).anyMatch(failed)) {
        bans.remove(k);
        return true;
      }
    }
    // A numbering that goes round the deficient chains does lose something.
    return kept.removeIf(group -> Arrays.stream(group).anyMatch(failed))
        || (!onDeficientChains.isEmpty()
            && numbers.values().removeIf(group -> Arrays.stream(group).anyMatch(failed)));
  }
}
