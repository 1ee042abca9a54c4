package org.oscd.engine.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.engine.layer.claim.GivenMembers;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.machine.Context;
import org.oscd.search.Engine;
import org.oscd.search.GroupLevels;
import org.oscd.search.Outcome;
import org.oscd.search.Pairing;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;
import org.oscd.search.StopReason;
import org.oscd.symmetry.CycleNotation;

/** The two layer engines, on what they share. */
final class LayerSearchTest {
  @TempDir Path folder;

  private static Search search(int n, int s, String kind) {
    return Search.of(Fixtures.problem(n, s, kind)).threads(1);
  }

  /** Lists all chains, so that the reference verifier checks them. */
  private static Family assertFinds(Search search, int n, int s, String kind) {
    Family family = search.run().family().orElseThrow();
    Fixtures.assertAnswers(
        new Family(n, family.members().stream().map(Decomposition::unrolled).toList()),
        Fixtures.problem(n, s, kind));
    return family;
  }

  @ParameterizedTest
  @CsvSource({
    "16, 9, edge-disjoint, 13",
    "17, 9, almost-orthogonal, 17",
    "15, 7, good, 13",
    "16, 9, orthogonal, 13"
  })
  void aFamilyStaysRolledUpAsItWasFound(int n, int s, String kind, int p) {
    assertThat(assertFinds(search(n, s, kind), n, s, kind).members())
        .allMatch(member -> member.rotation() == p);
  }

  @ParameterizedTest
  @CsvSource({"edge-disjoint, 11", "almost-orthogonal, 7", "orthogonal, 9"})
  void threadsShareALargeSearchWhichThenHasNoRepeat(String kind, int s) {
    SearchResult result = search(20, s, kind).threads(3).run();
    assertThat(result.outcome()).isEqualTo(Outcome.FOUND);
    assertThat(result.whyUnrepeatable()).hasValue("threads shared the work");
  }

  @ParameterizedTest
  @CsvSource({"12, 7, good", "14, 8, almost-orthogonal", "16, 9, good"})
  void aLayerWithNoEdgeToSpareIsSolved(int n, int s, String kind) {
    assertFinds(search(n, s, kind), n, s, kind);
  }

  @Test
  void groupsGetMostRestartsWhereTheRotationEndsEarly() {
    assertThat(restartsWithAGroup(10)).isEqualTo(14);
    assertThat(restartsWithAGroup(11)).isEqualTo(2);
  }

  private static long restartsWithAGroup(int n) {
    LayerOptions options =
        new LayerOptions(
            Fixtures.problem(n, 6, "good"),
            List.of(),
            Optional.empty(),
            0,
            false,
            List.of(),
            n / 2,
            Optional.empty());
    SymmetrySchedule schedule =
        new SymmetrySchedule(options, new GivenMembers(List.of(), Context.of(1)), group -> true);
    return IntStream.rangeClosed(0, 16)
        .filter(k -> schedule.get(k) instanceof GroupSymmetry)
        .count();
  }

  @Test
  @Tag("slow")
  void theTightestSmallCubeIsSolved() {
    assertFinds(search(10, 6, "almost-orthogonal").threads(2), 10, 6, "almost-orthogonal");
  }

  @Test
  @Tag("slow")
  void holesThatCircleInALargeTightLayerGetOut() {
    // Among a million nodes, a dozen are caught where single evictions lead in circles.
    assertThat(search(24, 13, "orthogonal").run().outcome()).isEqualTo(Outcome.FOUND);
  }

  @Test
  void oneThreadRepeatsALargeSearch() {
    SearchResult result = search(20, 5, "edge-disjoint").seed(9).run();
    assertThat(result.whyUnrepeatable()).isEmpty();
    assertThat(
            search(20, 5, "edge-disjoint").seed(9).run().family().orElseThrow().member(4).orbits())
        .isEqualTo(result.family().orElseThrow().member(4).orbits());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7  | 4 | good              | (1 2 3)(4 5 6)[1 2 3]
          9  | 5 | edge-disjoint     | (1 2 3 4 5)[1 2 3 4 5]
          10 | 5 | almost-orthogonal | (1 2 3 4 5)(6 7 8 9 10)[1 2 3 4 5]
          8  | 4 | edge-disjoint     | (1 2)(3 4)(5 6)(7 8)[1 2][3 4]
          7  | 3 | almost-orthogonal | (1 2 3 4 5 6 7); (2 3 5)(4 7 6)[1 2 3]
          7  | 4 | orthogonal        | (1,2,3,4,5,6,7)
          5  | 2 | edge-disjoint     | ()
          """)
  void aGroupKeepsTheMiddleOfItsFamily(int n, int s, String kind, String group) {
    for (Engine engine : List.of(Engine.MATCHING, Engine.LAYERED)) {
      Family family = assertFinds(search(n, s, kind).engine(engine).group(group), n, s, kind);
      GroupSymmetry symmetry = new GroupSymmetry(CycleNotation.parse(group, n, s));
      List<Decomposition> middles =
          family.members().stream().map(member -> middleEdges(member, n)).toList();
      List<Decomposition> grown =
          IntStream.range(0, symmetry.members())
              .mapToObj(i -> middles.get(symmetry.numberOf(i)))
              .toList();
      assertThat(
              Fixtures.chains(
                  new Family(
                      n,
                      IntStream.range(0, s)
                          .mapToObj(i -> symmetry.unroll(i, grown::get, Context.of(1)))
                          .toList())))
          .isEqualTo(Fixtures.chains(new Family(n, middles)));
    }
  }

  private static Decomposition middleEdges(Decomposition member, int n) {
    return Decomposition.of(
        IntStream.range(0, member.chainCount())
            .mapToObj(
                c ->
                    Arrays.stream(member.chain(c))
                        .filter(set -> Math.abs(2 * Integer.bitCount(set) - n) <= 2)
                        .toArray())
            .toArray(int[][]::new));
  }

  @Test
  void theResultSaysHowFarItsGroupHolds() {
    // The paper shows that no five edge-disjoint SCDs of Q_9 have this group on all levels.
    Search search = search(9, 5, "edge-disjoint").group("(1 2 3 4 5 6 7 8 9)");
    assertThat(search.run().groupLevels()).hasValue(new GroupLevels(4, 5));
    SearchResult further = search.groupTo(3).run();
    assertThat(further.stopReason()).hasValue(StopReason.RESTRICTED);
    assertThat(further.reason().orElseThrow()).contains("out to levels 3,6, as it fixes ");
    assertThat(search(5, 2, "good").group("()").run().groupLevels())
        .hasValue(new GroupLevels(0, 5));
    assertThat(search(5, 2, "good").run().groupLevels()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"almost-orthogonal, 1", "edge-disjoint, 6", "orthogonal, 1"})
  void aGroupIsKeptAsFarAsWanted(String kind, int level) {
    for (long seed = 0; seed < 4; seed++) {
      SearchResult result =
          search(7, 4, kind).group("(1 2 3 4 5 6 7)").groupTo(level).seed(seed).run();
      GroupLevels levels = result.groupLevels().orElseThrow();
      assertThat(level).isBetween(levels.lowest(), levels.highest());
      assertThat(result.command()).contains("' --group-to " + level);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 | 6 | (1 2 3 4 5)(6 7 8 9 10) | 1111100000 | 0000011111
          7  | 2 | (1 2 3)                 | 1110001    | 1110000
          """)
  void aFixedSetRulesAGroupOutAtOnce(int n, int s, String group, String set, String other) {
    SearchResult result =
        search(n, s, "almost-orthogonal").group(group).timeLimit(Duration.ofMinutes(1)).run();
    assertThat(result.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(result.reason().orElseThrow())
        .startsWith("no family has this group")
        .containsAnyOf("fixes " + set, "fixes " + other);
  }

  @ParameterizedTest
  @CsvSource({
    "Q11_6_edge, 4, 6, edge-disjoint",
    "Q11_4_ortho, 2, 4, almost-orthogonal",
    "Q7_4_ortho, 2, 3, good",
    "Q9_3_ortho, 2, 3, good",
    "Q10_5_edge, 3, 4, edge-disjoint"
  })
  void publishedMembersAreExtended(String name, int kept, int s, String kind) {
    Family given = Fixtures.publishedOrOwn(name).first(kept);
    for (Engine engine : List.of(Engine.MATCHING, Engine.LAYERED)) {
      assertThat(
              assertFinds(
                      search(given.n(), s, kind).engine(engine).extend(given), given.n(), s, kind)
                  .first(kept))
          .isEqualTo(given);
    }
  }

  @ParameterizedTest
  @CsvSource({"edge-disjoint", "almost-orthogonal", "good", "orthogonal"})
  void theStandardDecompositionIsExtended(String kind) {
    for (int n = 6; n <= 9; n++) {
      Family given = new Family(n, List.of(Classical.GREENE_KLEITMAN.of(n)));
      assertThat(assertFinds(search(n, 3, kind).extend(given), n, 3, kind).first(1))
          .isEqualTo(given);
    }
  }

  @Test
  void checkpointsOfTheFirstReleaseResume() throws IOException {
    resume("orthogonal-8-5", search(8, 5, "orthogonal"), "5 of 8");
    resume(
        "reflected-10-4",
        search(10, 4, "almost-orthogonal").pairs(1).pairing(Pairing.REFLECTION),
        "3 of 5");
    resume(
        "layered-11-6", search(11, 6, "edge-disjoint").solver(Fixtures.solver("sat4j")), "2 of 6");
  }

  private void resume(String name, Search search, String layers) throws IOException {
    Path file =
        Files.copy(
            Path.of("src/test/resources/checkpoints", name + ".checkpoint"), folder.resolve(name));
    List<String> remarks = new ArrayList<>();
    SearchResult result =
        search.checkpoint(file).onProgress(progress -> remarks.add(progress.remark())).run();
    assertThat(remarks.get(0)).isEqualTo("resuming after " + layers + " layers");
    assertThat(result.outcome()).isEqualTo(Outcome.FOUND);
    assertThat(result.seed()).isEqualTo(4);
    // The file is now of this version, and remembers that no seed leads to it.
    assertThat(search.run().whyUnrepeatable()).isEqualTo(result.whyUnrepeatable()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"'levels 3,7'", "'levels 1,9'", "'levels 0,10'"})
  void aCheckpointKeepsItsGroup(String stop) {
    Supplier<Search> search =
        () -> search(10, 5, "almost-orthogonal").group("(1 2 3 4 5)(6 7 8 9 10)[1 2 3 4 5]");
    Path file = folder.resolve("checkpoint");
    Search stopped =
        search
            .get()
            .checkpoint(file)
            .onProgress(
                progress -> {
                  if (progress.step().equals(stop)) {
                    throw new IllegalStateException("killed");
                  }
                });
    assertThatThrownBy(stopped::run).hasMessage("killed");
    assertThat(search.get().checkpoint(file).run().family()).isEqualTo(search.get().run().family());
  }
}
