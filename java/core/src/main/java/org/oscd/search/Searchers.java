package org.oscd.search;

import static java.util.Objects.requireNonNullElse;
import static org.oscd.search.Setting.EXTEND;
import static org.oscd.search.Setting.FIX;
import static org.oscd.search.Setting.GROUP;
import static org.oscd.search.Setting.GROUP_TO;
import static org.oscd.search.Setting.PAIRING;
import static org.oscd.search.Setting.PAIRS;
import static org.oscd.search.Setting.ROTATE;
import static org.oscd.search.SettingException.throwIf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.oscd.construct.Classical;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Searcher;
import org.oscd.engine.exact.ExactSearcher;
import org.oscd.engine.layer.LayerOptions;
import org.oscd.engine.layer.LayerSearcher;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.engine.layer.matching.MatchingLayerSolver;
import org.oscd.engine.layer.sat.SatLayerSolver;
import org.oscd.engine.paper.PaperSearcher;
import org.oscd.engine.paper.PaperSetup;
import org.oscd.symmetry.Permutation;
import org.oscd.symmetry.PermutationGroup;
import org.oscd.symmetry.Primes;

/** Sets each engine up, after refusing the values and combinations that it cannot work with. */
final class Searchers {
  private Searchers() {}

  static Searcher setUp(Description search, Engine engine) {
    return switch (engine) {
      case AUTO, MATCHING ->
          new LayerSearcher(layerOptions(search, engine), new MatchingLayerSolver());
      case LAYERED -> new LayerSearcher(layerOptions(search, engine), new SatLayerSolver());
      case PAPER -> paper(search);
      case EXACT -> exact(search);
    };
  }

  private static Searcher paper(Description search) {
    Problem problem = search.problem();
    throwIf(
        problem.kind() == Kind.ORTHOGONAL,
        "the paper's method finds SCDs only, and no orthogonal decompositions");
    PaperSetup setup = search.paperSetup();
    throwIf(setup.fixed() == Classical.GREENE_KLEITMAN, FIX, " takes gks, jordan or none");
    throwIf(
        setup.fixed() == Classical.GKS && !Primes.isPrime(problem.n()),
        FIX,
        " needs a prime n for gks; jordan works for every n");
    requirePairs(setup.pairs(), problem);
    return new PaperSearcher(problem, setup, search.paperSchedule() == Schedule.STAGED);
  }

  private static Searcher exact(Description search) {
    Path proof = search.proof();
    return new ExactSearcher(
        search.problem(),
        search.given(),
        proof == null
            ? null
            : new ExactSearcher.Proof(
                proof, encoding -> Formula.comments(search, Engine.EXACT, 0, encoding)));
  }

  private static LayerOptions layerOptions(Description search, Engine engine) {
    Problem problem = search.problem();
    int pairs = requireNonNullElse(search.pairs(), 0);
    requirePairs(pairs, problem);
    int wanted = problem.s() - search.given().size();
    throwIf(2 * pairs > wanted, PAIRS, " couples new members only, of which there are ", wanted);
    throwIf(pairs == 0 && search.has(PAIRING), PAIRING, " needs ", PAIRS);
    throwIf(
        problem.kind() == Kind.ORTHOGONAL && pairs > 0 && !search.has(PAIRING),
        "orthogonal decompositions grow on one side at a time, so they pair only by reflection; see"
            + " ",
        PAIRING);
    int p = requireNonNullElse(search.rotate(), 1);
    throwIf(
        p != 1 && (p > problem.n() || 2 * p <= problem.n() + 2 || !Primes.isPrime(p)),
        ROTATE,
        " takes 1, or a prime p with n/2 + 1 < p <= n");
    throwIf(
        search.has(GROUP) && (search.has(ROTATE) || search.has(PAIRS) || search.has(EXTEND)),
        GROUP,
        " goes with none of ",
        ROTATE,
        ", ",
        PAIRS,
        " and ",
        EXTEND);
    int groupTo = requireNonNullElse(search.groupTo(), problem.n() / 2);
    throwIf(
        search.has(GROUP_TO) && (!search.has(GROUP) || "auto".equalsIgnoreCase(search.group())),
        GROUP_TO,
        " needs the generators of a group in ",
        GROUP);
    throwIf(
        groupTo < 0 || groupTo > problem.n(),
        GROUP_TO,
        " takes a level from 0 to " + problem.n() + ", not " + groupTo);
    return new LayerOptions(
        problem,
        search.given(),
        Optional.ofNullable(search.rotate()),
        pairs,
        search.pairing() == Pairing.REFLECTION,
        generators(search),
        groupTo,
        Optional.ofNullable(search.checkpoint())
            .map(file -> new LayerOptions.Saving(file, CommandText.forCheckpoint(search, engine))));
  }

  private static List<Permutation> generators(Description search) {
    int n = search.problem().n();
    throwIf(
        search.namesGroup() && n > GroupSymmetry.MAX_DIMENSION,
        GROUP,
        " takes n from 1 to " + GroupSymmetry.MAX_DIMENSION + ", not " + n);
    List<Permutation> generators = search.generators();
    throwIf(
        !generators.isEmpty()
            && PermutationGroup.closure(generators, GroupSymmetry.MAX_ORDER).isEmpty(),
        GROUP,
        " takes groups of order up to " + GroupSymmetry.MAX_ORDER + ", and this one is larger");
    return generators;
  }

  private static void requirePairs(int pairs, Problem problem) {
    throwIf(
        pairs < 0 || pairs > problem.s() / 2,
        PAIRS,
        " must be from 0 to " + problem.s() / 2 + " for s = " + problem.s());
  }
}
