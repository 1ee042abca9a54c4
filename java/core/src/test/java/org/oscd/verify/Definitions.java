package org.oscd.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oscd.Fixtures;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;

/** The properties once more, as slowly and literally as they can be put. */
final class Definitions {
  private Definitions() {}

  static boolean holds(Family family, Property property) {
    int n = family.n();
    List<List<List<Integer>>> members =
        family.members().stream()
            .map(
                member ->
                    IntStream.range(0, member.chainCount())
                        .mapToObj(c -> Arrays.stream(member.chain(c)).boxed().toList())
                        .toList())
            .toList();
    List<List<Integer>> all = members.stream().flatMap(List::stream).toList();
    List<Integer> cube = IntStream.range(0, 1 << n).boxed().toList();
    return switch (property) {
      case CHAIN_DECOMPOSITIONS ->
          all.stream().allMatch(Definitions::isChain)
              && members.stream()
                  .allMatch(
                      member ->
                          member.size() == Cube.width(n)
                              && member.stream()
                                  .flatMap(List::stream)
                                  .sorted()
                                  .toList()
                                  .equals(cube));
      case SCDS ->
          holds(family, Property.CHAIN_DECOMPOSITIONS)
              && all.stream().allMatch(chain -> isSymmetric(chain, n));
      case EDGE_DISJOINT, ALMOST_ORTHOGONAL ->
          holds(family, Property.SCDS) && avoidEachOther(members, property, n);
      case ORTHOGONAL ->
          holds(family, Property.CHAIN_DECOMPOSITIONS) && avoidEachOther(members, property, n);
      case GOOD ->
          holds(family, Property.ALMOST_ORTHOGONAL)
              && canOwn(all.stream().filter(chain -> chain.size() <= 2).toList());
    };
  }

  static boolean isChain(List<Integer> chain) {
    return !chain.isEmpty()
        && IntStream.range(1, chain.size())
            .allMatch(
                k ->
                    chain.get(k - 1) < chain.get(k)
                        && (chain.get(k - 1) | chain.get(k)) == chain.get(k));
  }

  static boolean isSymmetric(List<Integer> chain, int n) {
    int low = Integer.bitCount(chain.get(0));
    return chain.stream()
        .map(Integer::bitCount)
        .toList()
        .equals(IntStream.rangeClosed(low, n - low).boxed().toList());
  }

  static boolean conflict(List<Integer> a, List<Integer> b, Property property, int n) {
    List<Integer> common = a.stream().filter(b::contains).toList();
    if (property == Property.EDGE_DISJOINT) {
      return IntStream.range(1, common.size())
          .anyMatch(k -> Integer.bitCount(common.get(k) ^ common.get(k - 1)) == 1);
    }
    return common.size() > 1
        && !(property == Property.ALMOST_ORTHOGONAL && common.equals(List.of(0, Cube.full(n))));
  }

  private static boolean avoidEachOther(
      List<List<List<Integer>>> members, Property property, int n) {
    return IntStream.range(0, members.size())
        .noneMatch(
            i ->
                IntStream.range(0, i)
                    .anyMatch(
                        j ->
                            members.get(i).stream()
                                .anyMatch(
                                    a ->
                                        members.get(j).stream()
                                            .anyMatch(b -> conflict(a, b, property, n)))));
  }

  /** Grows each component of the short chains, and strips its leaves, by looking at all chains. */
  static Map<Component, Integer> census(Family family) {
    List<List<Integer>> left =
        family.members().stream()
            .flatMap(member -> Fixtures.chains(member).stream())
            .filter(chain -> chain.size() <= 2)
            .map(chain -> List.of(chain.get(0), chain.get(chain.size() - 1)))
            .collect(Collectors.toCollection(ArrayList::new));
    Map<Component, Integer> census = new HashMap<>();
    while (!left.isEmpty()) {
      Set<Integer> sets = new HashSet<>(left.get(0));
      while (left.stream()
          .anyMatch(edge -> !Collections.disjoint(edge, sets) && sets.addAll(edge))) {}
      List<List<Integer>> edges = left.stream().filter(sets::containsAll).toList();
      left.removeIf(sets::containsAll);
      List<List<Integer>> core = new ArrayList<>(edges);
      while (core.removeIf(edge -> edge.stream().anyMatch(set -> degree(set, core) == 1))) {}
      boolean branches = sets.stream().anyMatch(set -> degree(set, edges) > 2);
      census.merge(
          new Component(edges.size(), sets.size(), core.size(), branches), 1, Integer::sum);
    }
    return census;
  }

  private static long degree(int set, List<List<Integer>> edges) {
    return edges.stream().mapToInt(edge -> Collections.frequency(edge, set)).sum();
  }

  static List<List<Integer>> complementaryPairs(Family family) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      for (int j = i + 1; j < family.size(); j++) {
        if (Fixtures.chains(family.member(i).complement(family.n()))
            .equals(Fixtures.chains(family.member(j)))) {
          pairs.add(List.of(i, j));
        }
      }
    }
    return pairs;
  }

  /** Bipartite matching of chains to sets, by augmenting paths. */
  private static boolean canOwn(List<List<Integer>> chains) {
    Map<Integer, List<Integer>> owners = new HashMap<>();
    return chains.stream().allMatch(chain -> augment(chain, owners, new HashSet<>()));
  }

  private static boolean augment(
      List<Integer> chain, Map<Integer, List<Integer>> owners, Set<Integer> tried) {
    for (int set : chain) {
      if (tried.add(set) && (!owners.containsKey(set) || augment(owners.get(set), owners, tried))) {
        owners.put(set, chain);
        return true;
      }
    }
    return false;
  }
}
