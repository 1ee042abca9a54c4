package org.oscd.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1 3,,2             | SCDS | chain 2 of decomposition 1 is empty
          0 1 3,2/0 1 2,3      | SCDS | chain 1 of decomposition 2 is not a chain: 10 is not a proper subset of 01
          0 1 1 3,2            | SCDS | chain 1 of decomposition 1 is not a chain: 10 is not a proper subset of 10
          0 1 3,2/1,0 2 3,2    | SCDS | 01 is in both chain 2 of decomposition 2 and chain 3 of decomposition 2
          0 1 3,2/0 1,2        | SCDS | 11 is in no chain of decomposition 2
          0 1 3/0 1 3,2        | SCDS | 01 is in no chain of decomposition 1
          0 1 3,2/0 1,2,3      | SCDS | decomposition 2 has 3 chains, but the minimum is 2
          0 1 3,2/0 1,2 3      | SCDS | chain 1 of decomposition 2, from 00 to 10, is not symmetric
          0 1 3,2/0 2 3,1/2,0 1 3 | EDGE_DISJOINT | chain 1 of decomposition 1 and chain 2 of decomposition 3 both hold 00 and 10
          0 1 3,2/0 2 3,1      | ORTHOGONAL | chain 1 of decomposition 1 and chain 1 of decomposition 2 both hold 00 and 11
          """)
  void faultsArePutIntoWords(String members, Property property, String reason) {
    assertThat(new Verifier(parse(members)).check(property).orElseThrow().reason())
        .isEqualTo(reason);
  }

  /** Reads sets as numbers, with a comma after each chain and a slash after each member. */
  private static Family parse(String members) {
    List<Decomposition> parsed =
        Stream.of(members.split("/", -1))
            .map(member -> Stream.of(member.split(",", -1)).map(VerifierTest::numbers))
            .map(chains -> Decomposition.of(chains.toArray(int[][]::new)))
            .toList();
    int largest = IntStream.of(numbers(members)).max().orElseThrow();
    return new Family(Integer.SIZE - Integer.numberOfLeadingZeros(largest), parsed);
  }

  private static int[] numbers(String text) {
    return Pattern.compile("\\d+")
        .matcher(text)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group()))
        .toArray();
  }

  @Test
  void aChainThatSkipsALevelIsMinimumButNotSymmetric() {
    // The set 1000 has moved from the longest chain to below 1100, which was a chain by itself.
    Family family = parse("0 5 7 15,1 3,2 6 14,4 12 13,8 9 11,10");
    Verifier verifier = new Verifier(family);
    assertThat(verifier.holds(Property.ORTHOGONAL)).isTrue();
    assertThat(verifier.check(Property.SCDS).orElseThrow().reason())
        .isEqualTo("chain 1 of decomposition 1, from 0000 to 1111, skips a level");
    assertThat(verifier.census()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 0, false, path with 1 edge",
    "4, 5, 0, true, tree with 4 edges",
    "1, 1, 1, false, set that is a chain by itself in 1 decomposition",
    "2, 1, 2, true, set that is a chain by itself in 2 decompositions",
    "6, 6, 6, false, cycle of length 6",
    "9, 9, 6, true, cycle of length 6 with 3 edges attached",
    "9, 8, 9, true, component with 9 edges on only 8 sets"
  })
  void shapesHaveNames(int chains, int sets, int onCycles, boolean branches, String name) {
    assertThat(new Component(chains, sets, onCycles, branches)).hasToString(name);
  }

  @Test
  void aCrowdedComponentIsNamedByItsFirstFewChains() {
    List<Place> places = IntStream.range(0, 5).mapToObj(c -> new Place(0, c)).toList();
    Family singles = parse("1,1,1,1,1");
    assertThat(new Witnesses(singles).crowded(places).orElseThrow().reason())
        .startsWith("5 chains of one or two sets (chain 1 of decomposition 1, chain 2 of")
        .endsWith("chain 4 of decomposition 1, ...) have only 1 set to own (1)");
    assertThat(
            new Witnesses(parse("0 1,0,1,1")).crowded(places.subList(0, 4)).orElseThrow().reason())
        .endsWith("chain 4 of decomposition 1) have only 2 sets to own (0, 1)");
  }

  @Test
  void eachProblemHasItsProperty() {
    assertThat(
            Stream.of("edge-disjoint", "almost-orthogonal", "good", "orthogonal")
                .map(kind -> Property.of(Fixtures.problem(5, 2, kind)))
                .map(property -> property + " " + property.key()))
        .containsExactly(
            "edge-disjoint edgeDisjoint",
            "almost-orthogonal almostOrthogonal",
            "good good",
            "orthogonal orthogonal");
  }

  @Test
  void corruptionsGetTheVerdictsOfTheDefinitionsAndTrueWitnesses() {
    List<Family> valid =
        List.of(
            Fixtures.stored(4, 2, "good"),
            Fixtures.stored(5, 3, "good"),
            Fixtures.own("Q6_3_ortho"),
            Fixtures.own("Q7_4_ortho"),
            Fixtures.stored(4, 3, "orthogonal"),
            Fixtures.stored(6, 4, "orthogonal"),
            Fixtures.stored(6, 4, "edge-disjoint"),
            Fixtures.own("Q8_3_ortho"));
    Set<Property> firstToFail = EnumSet.noneOf(Property.class);
    for (int seed = 0; seed < 400; seed++) {
      Family family = corrupt(valid.get(seed % valid.size()), new SplittableRandom(seed));
      Verifier verifier = new Verifier(family);
      for (Property property : Property.values()) {
        assertThat(verifier.holds(property))
            .as("%s, seed %d", property, seed)
            .isEqualTo(Definitions.holds(family, property));
      }
      if (verifier.holds(Property.SCDS)) {
        assertThat(verifier.census()).as("seed %d", seed).isEqualTo(Definitions.census(family));
      }
      assertThat(verifier.complementaryPairs())
          .isEqualTo(
              verifier.holds(Property.CHAIN_DECOMPOSITIONS)
                  ? Definitions.complementaryPairs(family)
                  : List.of());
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
