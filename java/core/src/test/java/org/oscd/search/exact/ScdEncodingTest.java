package org.oscd.search.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.run.Cancellation;
import org.oscd.search.run.Encoding;
import org.oscd.search.run.SatSession;

final class ScdEncodingTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 6", "4, 240"})
  void withoutSymmetryBreakingTheModelsAreTheKnownScds(int n, int count) {
    for (Kind kind : List.of(Kind.EDGE_DISJOINT, Kind.ALMOST_ORTHOGONAL)) {
      Cnf cnf = new ScdEncoding(new Problem(n, 1, kind), false, new Cancellation()).cnf();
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

  private static Set<Family> families(Problem problem, boolean breakSymmetry) {
    ScdEncoding encoding = new ScdEncoding(problem, breakSymmetry, new Cancellation());
    Cnf cnf = encoding.cnf();
    Set<Family> families = new HashSet<>();
    try (SatSession session = new SatSession(cnf, Fixtures.run(SolverLibrary.preferred()), null)) {
      // Symmetry breaking adds its variables last, and they are not determined by the family.
      int determined = new ScdEncoding(problem, false, new Cancellation()).cnf().variables();
      while (session.solve(SatSession.UNLIMITED) == Result.SATISFIABLE) {
        IntPredicate model = session.model();
        families.add(((Encoding.Solution) encoding.read(model)).family());
        cnf.add(IntStream.rangeClosed(1, determined).map(v -> model.test(v) ? -v : v).toArray());
      }
    }
    return families;
  }
}
