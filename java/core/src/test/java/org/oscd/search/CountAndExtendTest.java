package org.oscd.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.compare.IsomorphismClass;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;

final class CountAndExtendTest {
  @TempDir Path folder;

  private static Search search(int n, int s, String kind) {
    return Search.of(Fixtures.problem(n, s, kind)).threads(1);
  }

  private static long withCopies(List<Family> families, int n) {
    long maps = LongStream.rangeClosed(1, n).reduce(2, (a, b) -> a * b);
    return families.stream()
        .mapToLong(family -> maps / IsomorphismClass.of(family).automorphisms().size())
        .sum();
  }

  /** Returns all 240 SCDs of Q_4, as the copies of the listed ones. */
  private static List<Decomposition> scdsOfQ4() {
    Map<Set<List<Integer>>, Decomposition> all = new LinkedHashMap<>();
    Deque<Decomposition> queue = new ArrayDeque<>();
    search(4, 1, "edge-disjoint")
        .count(Search.ALL)
        .run()
        .families()
        .forEach(family -> queue.add(family.member(0)));
    while (!queue.isEmpty()) {
      Decomposition scd = queue.remove();
      if (all.putIfAbsent(Fixtures.chains(scd), scd) == null) {
        queue.add(scd.complement(4));
        queue.add(scd.map(set -> Cube.rotate(set, 4, 1)));
        queue.add(scd.map(set -> Cube.rotate(set, 2, 1)));
      }
    }
    assertThat(all).hasSize(240);
    return List.copyOf(all.values());
  }

  private static boolean fit(Problem problem, Decomposition... members) {
    return new Verifier(new Family(problem.n(), List.of(members))).holds(Property.of(problem));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 6", "4, 240"})
  void allScdsAreTheKnownNumber(int n, int known) {
    SearchResult result = search(n, 1, "edge-disjoint").count(Search.ALL).run();
    assertThat(result.isComplete()).isTrue();
    assertThat(result.outcome()).isEqualTo(Outcome.FOUND);
    assertThat(withCopies(result.families(), n)).isEqualTo(known);
  }

  @ParameterizedTest
  @ValueSource(strings = {"edge-disjoint", "almost-orthogonal", "good"})
  void listingAndExtendingAgreeWithBruteForce(String kind) {
    Problem problem = Fixtures.problem(4, 3, kind);
    List<Decomposition> scds = scdsOfQ4();
    long pairs = 0;
    long triples = 0;
    for (Decomposition a : scds) {
      List<Decomposition> partners = scds.stream().filter(b -> fit(problem, a, b)).toList();
      pairs += partners.size();
      for (Decomposition b : partners) {
        long thirds = partners.stream().filter(c -> fit(problem, a, b, c)).count();
        triples += thirds;
        if (a.equals(scds.get(0)) || a.equals(scds.get(3))) {
          assertThat(
                  search(4, 3, kind)
                      .engine(Engine.EXACT)
                      .extend(new Family(4, List.of(a, b)))
                      .run()
                      .outcome())
              .isEqualTo(thirds > 0 ? Outcome.FOUND : Outcome.DOES_NOT_EXIST);
        }
      }
    }
    assertThat(withCopies(search(4, 2, kind).count(Search.ALL).run().families(), 4))
        .isEqualTo(pairs / 2);
    assertThat(withCopies(search(4, 3, kind).count(Search.ALL).run().families(), 4))
        .isEqualTo(triples / 6);
  }

  /** Whatever the names and the order of the given members, the rest of their family is there. */
  @ParameterizedTest
  @CsvSource({"5, 3, good", "6, 4, edge-disjoint", "4, 3, orthogonal", "5, 3, orthogonal"})
  void partOfAFamilyExtends(int n, int s, String kind) {
    List<Decomposition> members = new ArrayList<>(Fixtures.find(n, s, kind).members());
    for (int turn = 0; turn < 2 * s; turn++) {
      Collections.rotate(members, 1);
      members.replaceAll(member -> member.map(set -> Cube.rotate(set, n, 1)));
      Family given = new Family(n, members).first(turn < s ? s - 1 : s - 2);
      Family found =
          search(n, s, kind).engine(Engine.EXACT).extend(given).run().family().orElseThrow();
      Fixtures.assertAnswers(found, Fixtures.problem(n, s, kind));
      assertThat(found.first(given.size())).isEqualTo(given);
    }
  }

  @Test
  void aFamilyThatCannotBeExtendedHasAProof() {
    Path proof = folder.resolve("proof");
    SearchResult result =
        search(6, 4, "almost-orthogonal")
            .extend(Fixtures.find(6, 3, "almost-orthogonal"))
            .solver(Fixtures.solver("cadical"))
            .proof(proof)
            .run();
    assertThat(result.outcome()).isEqualTo(Outcome.DOES_NOT_EXIST);
    assertThat(folder.resolve("proof.cnf"))
        .content()
        .contains("fix the first 3")
        .doesNotContain("oscd-cnf");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "Q8_3_ortho, almost-orthogonal",
    "Q9_3_ortho, almost-orthogonal",
    "Q9_4_edge, edge-disjoint",
    "Q10_5_edge, edge-disjoint",
    "Q11_4_ortho, almost-orthogonal"
  })
  void theAutomaticEngineShowsThatPublishedFamiliesCannotBeExtended(String name, String kind) {
    Family given = Fixtures.published(name);
    SearchResult result = search(given.n(), given.size() + 1, kind).threads(2).extend(given).run();
    assertThat(result.outcome()).isEqualTo(Outcome.DOES_NOT_EXIST);
    assertThat(result.engine()).isEqualTo(Engine.EXACT);
  }

  @ParameterizedTest
  @EnumSource
  void everyEngineFindsFamiliesThatDiffer(Engine engine) {
    List<Family> heard = new ArrayList<>();
    SearchResult result =
        search(7, 2, "almost-orthogonal").engine(engine).count(6).onFamily(heard::add).run();
    assertThat(result.outcome()).isEqualTo(Outcome.FOUND);
    assertThat(result.isComplete()).isFalse();
    assertThat(result.command()).contains("--count 6");
    assertThat(result.families())
        .isEqualTo(heard)
        .allSatisfy(
            family -> Fixtures.assertAnswers(family, Fixtures.problem(7, 2, "almost-orthogonal")));
    assertThat(heard.stream().map(IsomorphismClass::of).distinct()).hasSize(6);
    assertThat(search(7, 2, "almost-orthogonal").engine(engine).count(6).run().families())
        .isEqualTo(heard);
  }

  @Test
  void onlyTheExactEngineKnowsThatNoneIsLeft() {
    SearchResult exact = search(3, 1, "edge-disjoint").engine(Engine.EXACT).count(2).run();
    assertThat(exact.families()).hasSize(1);
    assertThat(exact.isComplete()).isTrue();
    Thread caller = Thread.currentThread();
    SearchResult matching =
        search(3, 1, "edge-disjoint").count(2).onFamily(family -> caller.interrupt()).run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(matching.families()).hasSize(1);
    assertThat(matching.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(
            search(3, 1, "edge-disjoint")
                .engine(Engine.PAPER)
                .count(Search.ALL)
                .whyRefused()
                .orElseThrow())
        .contains("only the exact engine");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theAutomaticEngineComesToAnEnd(int threads) {
    Search search = Search.of(Fixtures.problem(4, 3, "edge-disjoint")).threads(threads);
    SearchResult all = search.count(Search.ALL).run();
    SearchResult fifty = search.count(50).run();
    assertThat(fifty.isComplete()).isTrue();
    assertThat(fifty.families()).hasSameSizeAs(all.families());

    Search exact = Search.of(Fixtures.problem(4, 3, "edge-disjoint")).engine(Engine.EXACT);
    Family stuck =
        Search.of(Fixtures.problem(4, 2, "edge-disjoint"))
            .count(Search.ALL)
            .run()
            .families()
            .stream()
            .filter(two -> exact.extend(two).run().outcome() == Outcome.DOES_NOT_EXIST)
            .findFirst()
            .orElseThrow();
    assertThat(search.count(1).extend(stuck).run().outcome()).isEqualTo(Outcome.DOES_NOT_EXIST);
  }
}
