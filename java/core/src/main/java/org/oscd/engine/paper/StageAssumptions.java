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
 * The assumptions by which {@link StagedSchedule} leads the solver. There are three sorts: what is
 * kept from earlier stages, the numberings of this stage, and its bans.
 *
 * <p>They come in groups of literals that together say one thing, such as "no chain of member 2
 * holds this edge". If one literal of a group fails, the whole group is given up.
 */
final class StageAssumptions {
  private record MemberAt(int member, int necklace) {}

  private final PaperFormula formula;
  private final NecklacePoset poset;
  private final PaperVariables variables;
  private final FormulaParts parts;
  private final SplittableRandom random;
  private final List<int[]> kept = new ArrayList<>();

  /** One group for each member that has been numbered in this stage. */
  private final Map<Integer, int[]> numberings = new TreeMap<>();

  /** The oldest comes first. */
  private final List<int[]> bans = new ArrayList<>();

  /** The necklaces on the kept chains with deficient ends, other than their tops. */
  private final Set<MemberAt> onDeficientChains = new HashSet<>();

  StageAssumptions(PaperFormula formula, FormulaParts parts, SplittableRandom random) {
    this.formula = formula;
    this.parts = parts;
    this.random = random;
    poset = formula.poset;
    variables = formula.variables;
  }

  int[] literals() {
    return Stream.of(kept.stream(), numberings.values().stream(), bans.stream())
        .flatMap(groups -> groups)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  /**
   * Draws a new numbering for a member. If the stage's lowest level has the necklaces a, b and c,
   * then the chains 0, 1 and 2 reach it, and we might assume that they hold c, a and b.
   *
   * <p>That rules out no solution, as the clauses so far treat all these chains alike. The chains
   * with deficient ends are an exception. They have their numbers already, so they and their
   * necklaces are left out.
   */
  void number(int member, int stage) {
    if (stage == FormulaParts.DEFICIENT) {
      numberings.put(
          member,
          IntStream.range(1, poset.n() / 2).flatMap(k -> deficientEnds(member, k)).toArray());
      return;
    }
    int[] level = fullOnesFirst(parts.lowestLevel(stage));
    int[] necklaces =
        Arrays.stream(level)
            .filter(u -> !onDeficientChains.contains(new MemberAt(member, u)))
            .toArray();
    int[] chains =
        IntStream.range(0, level.length).filter(j -> !variables.isDeficient(j)).toArray();
    numberings.put(
        member,
        IntStream.range(0, chains.length)
            .map(k -> variables.y(member, chains[k], necklaces[k]))
            .toArray());
  }

  /** Gives each deficient necklace of level k one of the chains that are set aside for those. */
  private IntStream deficientEnds(int member, int k) {
    int[] level = fullOnesFirst(k);
    return IntStream.range(0, level.length)
        .filter(j -> !poset.isFull(level[j]))
        .flatMap(j -> onlyEnds(member, j, level[j]));
  }

  /**
   * Makes a chain start at a given bottom and end at a necklace of the same size, by keeping it off
   * all others on those two levels. It is not enough to assume the bottom. The formula lets a chain
   * hold several necklaces of a level, unless the other chains need them, and those come later.
   */
  private IntStream onlyEnds(int member, int j, int bottom) {
    int k = poset.levelOf(bottom);
    return IntStream.concat(
            Arrays.stream(poset.level(k)).filter(u -> u != bottom),
            Arrays.stream(poset.level(poset.n() - k))
                .filter(u -> poset.size(u) != poset.size(bottom)))
        .map(u -> -variables.y(member, j, u));
  }

  /** Returns the necklaces of a level in random order, but with the deficient ones last. */
  private int[] fullOnesFirst(int k) {
    int[] level = poset.level(k);
    Shuffle.range(level, 0, level.length, random);
    return IntStream.concat(
            Arrays.stream(level).filter(poset::isFull),
            Arrays.stream(level).filter(u -> !poset.isFull(u)))
        .toArray();
  }

  /**
   * Replaces all assumptions by ones that keep what a model has chosen, up to a solved stage.
   *
   * <p>A chain that has ended is assumed to hold its edges, under the number that it has. The other
   * chains must stay free to change their numbers, since the number of a chain says how long it is,
   * and only the later stages will show that. So for those we assume only that they stay off every
   * edge that their member did not use, which leaves them just the edges that it did use.
   */
  void keep(ModelChains chains, int stage) {
    numberings.clear();
    bans.clear();
    kept.clear();
    onDeficientChains.clear();
    // Chains are numbered longest first, so those below this number reach the stage's lowest level.
    int growing = poset.level(Math.min(poset.n() / 2, parts.lowestLevel(stage))).length;
    for (int i : parts.members()) {
      Set<Edge> used = new HashSet<>();
      for (int j : chains.begun(i)) {
        Place place = new Place(i, j);
        used.addAll(chains.edges(place));
        if (variables.isDeficient(j)) {
          for (Edge edge : chains.edges(place)) {
            onDeficientChains.add(new MemberAt(i, edge.lower()));
          }
        }
        if (j >= growing || variables.isDeficient(j)) {
          int[] edges = variables.x(i, j, chains.edges(place));
          kept.add(edges.length > 0 ? edges : new int[] {variables.y(i, j, chains.bottom(place))});
        }
      }
      for (Edge edge : poset.edges()) {
        if (parts.stageOf(edge) <= stage && !used.contains(edge)) {
          kept.add(avoid(i, edge, growing));
        }
      }
    }
  }

  /** Keeps a member off an edge for the rest of this stage. */
  void ban(int member, Edge edge, int stage) {
    bans.add(
        stage != FormulaParts.DEFICIENT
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

  /** Returns the literals that keep the first so many chains of a member off an edge. */
  private int[] avoid(int member, Edge edge, int chains) {
    return IntStream.range(0, chains)
        .filter(j -> variables.x(member, j, edge) != Cnf.FALSE)
        .map(j -> -formula.holds(member, j, edge))
        .distinct()
        .toArray();
  }

  /**
   * Gives up some of the assumptions that a solve has failed on: the oldest ban among them, or else
   * those of them that keep edges, or else those numberings that may rule out a solution. Returns
   * false if it has failed on none of these, so that the formula itself has no model.
   */
  boolean giveUp(IntPredicate failed) {
    for (int k = 0; k < bans.size(); k++) {
      if (Arrays.stream(bans.get(k)).anyMatch(failed)) {
        bans.remove(k);
        return true;
      }
    }
    // A numbering that left out the necklaces of the deficient chains takes it for granted that
    // those chains stay where they are. So it does rule out solutions, and is given up last.
    return kept.removeIf(group -> Arrays.stream(group).anyMatch(failed))
        || (!onDeficientChains.isEmpty()
            && numberings.values().removeIf(group -> Arrays.stream(group).anyMatch(failed)));
  }
}
