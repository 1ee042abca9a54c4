package org.oscd.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.search.Search;
import org.oscd.verify.Witness.Place;

final class VerifierTest {
  @ParameterizedTest
  @CsvSource({
    "Q6_3_ortho, true, true, ''", "Q9_3_ortho, true, true, ''", "Q8_3_ortho, true, false, ''",
    "Q7_4_ortho, true, true, 01 23", "Q11_4_ortho, true, true, 01 23",
        "Q9_4_edge, false, false, ''",
    "Q10_5_edge, false, false, 01 23", "Q11_6_edge, false, false, 01 23 45"
  })
  void publishedFamiliesHaveTheirKnownProperties(
      String name, boolean almostOrthogonal, boolean good, String pairs) {
    Verifier verifier = new Verifier(Fixtures.published(name));
    assertThat(verifier.holds(Property.EDGE_DISJOINT)).isTrue();
    assertThat(verifier.holds(Property.ALMOST_ORTHOGONAL)).isEqualTo(almostOrthogonal);
    assertThat(verifier.holds(Property.GOOD)).isEqualTo(good);
    assertThat(verifier.holds(Property.ORTHOGONAL)).isFalse();
    assertThat(
            verifier.complementaryPairs().stream()
                .map(pair -> "" + pair.get(0) + pair.get(1))
                .collect(Collectors.joining(" ")))
        .isEqualTo(pairs);
  }

  @Test
  void theCensusIsThatOfThePaper() {
    assertThat(census("Q7_4_ortho"))
        .containsExactly("14 path with 3 edges", "1 cycle of length 14");
    assertThat(census("Q11_4_ortho"))
        .containsExactly(
            "66 path with 1 edge",
            "22 path with 2 edges",
            "22 path with 3 edges",
            "22 tree with 5 edges",
            "22 path with 7 edges",
            "2 cycle of length 22 with 22 edges attached");
  }

  private static Stream<String> census(String name) {
    return new Verifier(Fixtures.published(name))
        .census().entrySet().stream().map(entry -> entry.getValue() + " " + entry.getKey());
  }

  @Test
  void theOnlyEdgeOfQ1CannotBeShared() {
    Decomposition scd = Decomposition.of(new int[] {0, 1});
    assertThat(new Verifier(new Family(1, List.of(scd))).holds(Property.GOOD)).isTrue();
    assertThat(new Verifier(new Family(1, List.of(scd, scd))).holds(Property.ALMOST_ORTHOGONAL))
        .isFalse();
  }

  @Test
  void tooManyChainsAreNotAMinimumDecomposition() {
    Family family = new Family(1, List.of(Decomposition.of(new int[] {0}, new int[] {1})));
    assertThat(new Verifier(family).check(Property.CHAIN_DECOMPOSITIONS).orElseThrow().reason())
        .contains("2 chains", "minimum is 1");
  }

  @Test
  void corruptionsGetTheVerdictsOfTheDefinitionsAndTrueWitnesses() {
    List<Family> valid =
        List.of(
            Fixtures.find(4, 2, "good"),
            Fixtures.find(5, 3, "good"),
            Fixtures.find(6, 3, "good"),
            Fixtures.find(7, 4, "almost-orthogonal"),
            Fixtures.find(5, 3, "orthogonal"),
            Fixtures.find(6, 4, "edge-disjoint"),
            notGood());
    Set<Property> firstToFail = EnumSet.noneOf(Property.class);
    for (int seed = 0; seed < 1500; seed++) {
      Family family = corrupt(valid.get(seed % valid.size()), new SplittableRandom(seed));
      Verifier verifier = new Verifier(family);
      for (Property property : Property.values()) {
        assertThat(verifier.holds(property))
            .as("%s, seed %d", property, seed)
            .isEqualTo(Definitions.holds(family, property));
      }
      Property first =
          Arrays.stream(Property.values())
              .filter(property -> !verifier.holds(property))
              .findFirst()
              .orElseThrow();
      firstToFail.add(first);
      assertThat(isTrue(verifier.check(first).orElseThrow(), first, family))
          .as("witness, seed %d", seed)
          .isTrue();
    }
    assertThat(firstToFail).containsExactly(Property.values());
  }

  private static Family notGood() {
    return IntStream.range(0, 100)
        .mapToObj(
            seed ->
                Search.of(new Problem(6, 2, Kind.ALMOST_ORTHOGONAL))
                    .seed(seed)
                    .run()
                    .family()
                    .orElseThrow())
        .filter(family -> !Definitions.holds(family, Property.GOOD))
        .findFirst()
        .orElseThrow();
  }

  private static Family corrupt(Family family, SplittableRandom random) {
    int i = random.nextInt(family.size());
    Decomposition member = family.member(i);
    int[][] chains =
        IntStream.range(0, member.chainCount()).mapToObj(member::chain).toArray(int[][]::new);
    int c = random.nextInt(chains.length);
    int k = random.nextInt(chains[c].length);
    int a = random.nextInt(family.n());
    int b = random.nextInt(family.n());
    int fault = random.nextInt(7);
    switch (fault) {
      case 0 -> chains[c][k] ^= 1 << a;
      case 1 -> chains[c] = Arrays.copyOf(chains[c], k);
      case 2 -> chains[c] = chains[random.nextInt(chains.length)];
      default -> {}
    }
    List<Decomposition> members = new ArrayList<>(family.members());
    members.set(
        i,
        switch (fault) {
          case 3 -> family.member(random.nextInt(family.size())).complement(family.n());
          case 4, 5, 6 ->
              member.map(set -> ((set >> a) & 1) == ((set >> b) & 1) ? set : set ^ 1 << a ^ 1 << b);
          default -> Decomposition.of(chains);
        });
    return new Family(
        family.n(),
        fault == 6 ? List.of(members.get(i), members.get((i + 1) % members.size())) : members);
  }

  static boolean isTrue(Witness witness, Property property, Family family) {
    Function<Place, List<Integer>> chainAt =
        place -> Arrays.stream(family.member(place.member()).chain(place.chain())).boxed().toList();
    List<List<Integer>> chains = witness.chains().stream().map(chainAt).toList();
    List<Integer> sets = witness.sets();
    if (property == Property.GOOD) {
      return Set.copyOf(witness.chains()).size() > sets.size()
          && chains.stream().allMatch(chain -> chain.size() <= 2 && sets.containsAll(chain));
    }
    if (!chains.stream().allMatch(chain -> chain.containsAll(sets))) {
      return false;
    }
    return switch (property) {
      case CHAIN_DECOMPOSITIONS ->
          switch (chains.size()) {
            case 0 ->
                family.members().stream()
                    .anyMatch(member -> member.chainHolding(sets.get(0)).isEmpty());
            case 1 -> !Definitions.isChain(chains.get(0));
            default -> !witness.chains().get(0).equals(witness.chains().get(1));
          };
      case SCDS -> !Definitions.isSymmetric(chains.get(0), family.n());
      default ->
          witness.chains().get(0).member() != witness.chains().get(1).member()
              && Definitions.conflict(chains.get(0), chains.get(1), property, family.n());
    };
  }
}
