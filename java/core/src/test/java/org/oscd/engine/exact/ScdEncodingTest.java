package org.oscd.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.SatSession;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.search.Search;
import org.oscd.symmetry.Permutation;

final class ScdEncodingTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 6", "4, 240"})
  void withoutSymmetryBreakingTheModelsAreTheKnownScds(int n, int count) {
    for (Kind kind : List.of(Kind.EDGE_DISJOINT, Kind.ALMOST_ORTHOGONAL)) {
      Cnf cnf = new ScdEncoding(new Problem(n, 1, kind), Context.of(1)).cnf();
      assertThat(Fixtures.countModels(cnf, cnf.variables())).isEqualTo(count);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2, ALMOST_ORTHOGONAL",
    "4, 1, EDGE_DISJOINT",
    "4, 2, ALMOST_ORTHOGONAL",
    "4, 3, EDGE_DISJOINT",
    "2, 2, ALMOST_ORTHOGONAL"
  })
  void symmetryBreakingKeepsACopyOfEveryFamily(int n, int s, Kind kind) {
    Set<Family> all = families(new Problem(n, s, kind), false);
    Set<Family> kept = families(new Problem(n, s, kind), true);
    assertThat(kept).isNotEmpty().hasSizeLessThan(all.size());
    // Members are compared as a set, and swaps of neighbouring elements generate all renamings.
    Set<Set<Set<List<Integer>>>> reached = new HashSet<>();
    Deque<Family> queue = new ArrayDeque<>(kept);
    while (!queue.isEmpty()) {
      Family family = queue.remove();
      if (reached.add(Set.copyOf(Fixtures.chains(family)))) {
        queue.add(
            new Family(n, family.members().stream().map(member -> member.complement(n)).toList()));
        IntStream.range(0, n - 1)
            .forEach(
                a ->
                    queue.add(
                        new Family(
                            n,
                            family.members().stream()
                                .map(
                                    member ->
                                        member.map(
                                            set ->
                                                Integer.bitCount(set & 3 << a) == 1
                                                    ? set ^ 3 << a
                                                    : set))
                                .toList())));
      }
    }
    assertThat(reached)
        .isEqualTo(
            all.stream()
                .map(family -> Set.copyOf(Fixtures.chains(family)))
                .collect(Collectors.toSet()));
  }

  /** At n = 6 the group of the middle is not abelian, and families are too many to list. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void symmetryBreakingKeepsACopyForEachMiddleSetOfQ6(int seed) {
    Problem problem = new Problem(6, 4, Kind.EDGE_DISJOINT);
    Family family = Search.of(problem).rotate(1).seed(seed).run().family().orElseThrow();
    ScdEncoding encoding = new ScdEncoding(problem, Context.of(1)).restrict(List.of());
    Set<Integer> kept = new HashSet<>();
    try (SatSession session =
        new SatSession(encoding.cnf(), Fixtures.run(SolverLibrary.preferred()), null)) {
      for (Permutation symmetry : Permutation.allOfCube(6)) {
        IntUnaryOperator plain = symmetry::apply;
        List<Decomposition> copy =
            family.members().stream()
                .map(member -> member.map(plain))
                .sorted(Comparator.comparingInt(ScdEncodingTest::entryInto123))
                .toList();
        int[] edges =
            IntStream.range(0, 4)
                .flatMap(
                    i ->
                        Fixtures.chains(copy.get(i)).stream()
                            .flatMapToInt(
                                chain ->
                                    IntStream.range(1, chain.size())
                                        .map(
                                            k ->
                                                encoding.same(
                                                    i,
                                                    chain.get(k - 1) & chain.get(k),
                                                    chain.get(k - 1) | chain.get(k)))))
                .toArray();
        if (session.solve(SatSession.UNLIMITED, edges) == Result.SATISFIABLE) {
          kept.add(
              Arrays.stream(Cube.level(6, 3))
                  .filter(set -> plain.applyAsInt(set) == 7)
                  .findFirst()
                  .orElseThrow());
        }
      }
    }
    assertThat(kept).hasSize(20);
  }

  /** Returns the element, as a bit, by which a member's chain enters {1,2,3}; or 8 if none does. */
  private static int entryInto123(Decomposition member) {
    return Arrays.stream(member.chain(member.chainHolding(7).orElseThrow()))
        .filter(set -> Integer.bitCount(set) == 2)
        .map(set -> set ^ 7)
        .findFirst()
        .orElse(8);
  }

  private static Set<Family> families(Problem problem, boolean breakSymmetry) {
    ScdEncoding encoding = new ScdEncoding(problem, Context.of(1));
    if (breakSymmetry) {
      encoding.restrict(List.of());
    }
    Cnf cnf = encoding.cnf();
    Set<Family> families = new HashSet<>();
    try (SatSession session = new SatSession(cnf, Fixtures.run(SolverLibrary.preferred()), null)) {
      // Symmetry breaking adds its variables last, and they are not determined by the family.
      int determined = new ScdEncoding(problem, Context.of(1)).cnf().variables();
      while (session.solve(SatSession.UNLIMITED) == Result.SATISFIABLE) {
        IntPredicate model = session.model();
        families.add(encoding.read(model).family());
        cnf.add(IntStream.rangeClosed(1, determined).map(v -> model.test(v) ? -v : v).toArray());
      }
    }
    return families;
  }
}
