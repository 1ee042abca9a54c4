package org.oscd.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.oscd.Fixtures;
import org.oscd.construct.Constructions;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.format.FamilyFiles;

final class CatalogueTest {
  static Stream<Entry> stored() {
    return Catalogue.entries().stream().filter(entry -> entry.file() != null);
  }

  static Stream<Entry> small() {
    return stored().filter(entry -> entry.n() <= 16);
  }

  static Stream<Entry> large() {
    return stored().filter(entry -> entry.n() > 16);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("large")
  void largeStoredEntriesVerify(Entry entry) throws Exception {
    storedEntriesVerify(entry);
  }

  @ParameterizedTest
  @MethodSource("small")
  void storedEntriesVerify(Entry entry) throws Exception {
    byte[] bytes;
    try (InputStream in = new GZIPInputStream(Index.open(entry.file()))) {
      bytes = in.readAllBytes();
    }
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)))
        .isEqualTo(entry.sha256());
    FamilyFiles.Contents contents =
        FamilyFiles.readContents(new ByteArrayInputStream(bytes), entry.file());
    assertThat(contents.notes()).containsExactly(entry.command());
    Problem problem = entry.problem();
    Fixtures.assertAnswers(contents.family(), problem);
    if (problem.kind() == Kind.ALMOST_ORTHOGONAL && problem.n() >= 5 && problem.n() <= 17) {
      Fixtures.assertAnswers(
          Constructions.orthogonalize(contents.family()),
          new Problem(problem.n(), problem.s(), Kind.ORTHOGONAL));
    }
  }

  @Test
  void theCatalogueStaysWithinItsRoom() {
    File folder = new File("../catalogue/src/main/resources/oscd-catalogue");
    assertThat(folder.list())
        .containsExactlyInAnyOrderElementsOf(stored().map(Entry::file).toList());
    assertThat(Arrays.stream(folder.listFiles()).mapToLong(File::length).sum())
        .isLessThan(15_000_000);
    assertThat(stored().filter(entry -> !Catalogue.foundBy(entry).equals("0.1.0")))
        .allMatch(entry -> new File(folder, entry.file()).length() <= 1_000_000);
  }

  @Test
  void anEntryWithOnlyTheChecksumOfOneOfOursHasNoVersion() {
    Entry ours = Catalogue.entries().get(0);
    Entry other = new Entry(ours.problem(), ours.file(), ours.sha256(), "another command");
    assertThatThrownBy(() -> Catalogue.foundBy(other)).hasMessageContaining("no such entry");
  }

  @Test
  void eachEntrySaysHowToFindItAgain() {
    assertThat(Catalogue.entries())
        .allSatisfy(
            entry -> {
              assertThat(Catalogue.foundBy(entry)).matches("\\d+\\.\\d+\\.\\d+");
              assertThat(entry.sha256()).matches("[0-9a-f]{64}");
              assertThat(entry.command())
                  .startsWith(
                      "oscd search -n " + entry.problem().n() + " -s " + entry.problem().s() + " ");
            });
  }

  @Test
  void goodFamiliesAreDeliveredOnlyWhereTheyAreStored() {
    for (int n = 15; n <= 18; n++) {
      int s = Knowledge.STORED.largest(n, Kind.ALMOST_ORTHOGONAL, true);
      Problem problem = Fixtures.problem(n, s, "good");
      Fixtures.assertAnswers(Catalogue.build(problem).orElseThrow(), problem);
      assertThat(Catalogue.build(Fixtures.problem(n, s + 1, "good"))).isEmpty();
    }
    assertThat(Catalogue.chainFinder(Fixtures.problem(40, 2, "good"))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void thePapersTableIsMetOrBeaten(Kind kind) {
    for (int n = 1; n <= 130; n++) {
      assertThat(Catalogue.best(n, kind))
          .as("n = %d", n)
          .isBetween(PaperTable.value(n, kind), Cube.bound(n));
      if (n <= 18) {
        int s = Catalogue.best(n, kind);
        Fixtures.assertAnswers(Catalogue.build(n, s, kind).orElseThrow(), new Problem(n, s, kind));
        assertThat(Catalogue.build(n, s + 1, kind)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2, ORTHOGONAL",
    "8, 5, ORTHOGONAL",
    "9, 5, ORTHOGONAL",
    "12, 7, EDGE_DISJOINT",
    "13, 3, ALMOST_ORTHOGONAL"
  })
  void chainsAreThoseOfTheBuiltFamily(int n, int s, Kind kind) {
    Family family = Catalogue.build(n, s, kind).orElseThrow();
    ChainFinder finder = Catalogue.chainFinder(n, s, kind).orElseThrow();
    IntStream.concat(IntStream.of(0, 1, Cube.full(n)), new SplittableRandom(n).ints(40, 0, 1 << n))
        .forEach(
            set -> {
              List<List<String>> built =
                  family.members().stream()
                      .map(
                          member ->
                              Arrays.stream(member.chain(member.chainHolding(set).orElseThrow()))
                                  .mapToObj(each -> Cube.format(each, n))
                                  .toList())
                      .toList();
              assertThat(finder.chainsThrough(Cube.format(set, n))).isEqualTo(built);
            });
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"ALMOST_ORTHOGONAL", "ORTHOGONAL"})
  void chainsAreThoseOfTheBuiltProduct(Kind kind) {
    chainsAreThoseOfTheBuiltFamily(24, 2, kind);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "60, 4, ALMOST_ORTHOGONAL",
    "61, 4, ALMOST_ORTHOGONAL",
    "130, 4, ALMOST_ORTHOGONAL",
    "83, 7, ALMOST_ORTHOGONAL",
    "101, 9, EDGE_DISJOINT"
  })
  void chainsOfMoreLargeCubesAreConsistent(int n, int s, Kind kind) {
    chainsOfLargeCubesAreConsistentAndAvoidEachOther(n, s, kind);
  }

  @ParameterizedTest
  @CsvSource({"47, 3, ALMOST_ORTHOGONAL", "90, 5, EDGE_DISJOINT", "64, 5, ORTHOGONAL"})
  @Tag("slow")
  void chainsOfLargeCubesAreConsistentAndAvoidEachOther(int n, int s, Kind kind) {
    ChainFinder finder = Catalogue.chainFinder(n, s, kind).orElseThrow();
    List<Entry> recipe = Knowledge.STORED.recipe(new Problem(n, s, kind)).orElseThrow().factors();
    Map<Entry, Family> factors =
        recipe.stream()
            .distinct()
            .collect(Collectors.toMap(entry -> entry, entry -> Catalogue.load(entry, s)));
    SplittableRandom random = new SplittableRandom(n);
    for (int trial = 0; trial < 300; trial++) {
      String set =
          recipe.stream()
              .map(entry -> awkwardPart(factors.get(entry), random))
              .collect(Collectors.joining());
      List<List<String>> chains = finder.chainsThrough(set);
      for (int i = 0; i < s; i++) {
        List<String> chain = chains.get(i);
        assertThat(chain).contains(set);
        for (String other :
            trial < 4 ? chain : List.of(chain.get(0), chain.get(chain.size() - 1))) {
          assertThat(finder.chainsThrough(other).get(i)).isEqualTo(chain);
        }
        for (List<String> earlier : chains.subList(0, i)) {
          assertAvoid(chain, earlier, kind, n);
        }
      }
    }
  }

  /**
   * Returns a factor's part of a set. Product chains are most likely to meet twice where each part
   * is empty, full, or on a short or the longest chain, so such parts are chosen.
   */
  private static String awkwardPart(Family factor, SplittableRandom random) {
    Decomposition member = factor.member(random.nextInt(factor.size()));
    int n = factor.n();
    int chain =
        random.nextInt(4) == 0
            ? member.chainHolding(0).orElseThrow()
            : random
                .ints(0, member.chainCount())
                .filter(c -> member.size(c) <= 2)
                .findFirst()
                .orElseThrow();
    int choice = random.nextInt(8);
    return Cube.format(
        choice < 4
            ? 0
            : choice == 4 ? Cube.full(n) : member.set(chain, random.nextInt(member.size(chain))),
        n);
  }

  private static void assertAvoid(List<String> a, List<String> b, Kind kind, int n) {
    List<String> common = a.stream().filter(b::contains).toList();
    if (kind == Kind.EDGE_DISJOINT) {
      assertThat(
              IntStream.range(1, common.size())
                  .map(k -> a.indexOf(common.get(k)) - a.indexOf(common.get(k - 1))))
          .doesNotContain(1);
    } else if (kind == Kind.ORTHOGONAL || !common.equals(List.of("0".repeat(n), "1".repeat(n)))) {
      assertThat(common).hasSize(1);
    }
  }

  @Test
  void chainsReachAThousandDimensions() {
    List<List<String>> chains =
        Catalogue.chainFinder(1000, 6, Kind.ALMOST_ORTHOGONAL)
            .orElseThrow()
            .chainsThrough("0".repeat(1000));
    assertThat(chains).hasSize(6).allMatch(chain -> chain.size() == 1001);
    assertAvoid(chains.get(0), chains.get(5), Kind.ALMOST_ORTHOGONAL, 1000);
  }
}
