package org.oscd.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.Fixtures.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.machine.Context;
import org.oscd.necklace.RollUp;
import org.oscd.symmetry.Rotation;

/** Holds the checks on rolled-up families to the verdicts of the reference. */
final class FoldedCubeTest {
  private static Verifier folded(Family family) {
    return new Verifier(family, true, Context.of(1));
  }

  /** Returns the first property that fails, having compared everything. */
  private static Property compare(Family family, String name) {
    Verifier folded = folded(family);
    Family listed =
        new Family(family.n(), family.members().stream().map(Decomposition::unrolled).toList());
    Verifier reference = new Verifier(listed, 1);
    for (Property property : Property.values()) {
      assertThat(folded.holds(property))
          .as("%s, %s", property, name)
          .isEqualTo(reference.holds(property));
    }
    assertThat(folded.census()).as(name).isEqualTo(reference.census());
    assertThat(folded.complementaryPairs()).as(name).isEqualTo(reference.complementaryPairs());
    Property first =
        Arrays.stream(Property.values())
            .filter(each -> !folded.holds(each))
            .findFirst()
            .orElse(null);
    if (first != null) {
      Witness witness = folded.check(first).orElseThrow();
      assertThat(VerifierTest.isTrue(witness, first, listed)).as("%s: %s", name, witness).isTrue();
    }
    return first;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q7_4_ortho",
        "Q8_3_ortho",
        "Q9_4_edge",
        "Q10_5_edge",
        "Q11_4_ortho",
        "Q11_6_edge"
      })
  void publishedFamiliesGetTheSameReport(String name) {
    Family family = RollUp.of(Fixtures.publishedOrOwn(name));
    assertThat(family.member(0).rotation()).isEqualTo(family.n());
    compare(family, name);
  }

  @Test
  void corruptionsGetTheSameVerdictsAndTrueWitnesses() {
    List<Family> valid =
        Stream.of(
                Fixtures.find(7, 4, "good"),
                Fixtures.find(7, 3, "orthogonal"),
                Fixtures.find(8, 3, "good"),
                Fixtures.find(8, 4, "almost-orthogonal"),
                Fixtures.find(9, 4, "almost-orthogonal"),
                Fixtures.find(11, 6, "almost-orthogonal"),
                Fixtures.find(10, 6, "edge-disjoint"),
                new Family(
                    9, List.of(Classical.JORDAN.of(9), Classical.JORDAN.of(9).complement(9))))
            .map(RollUp::of)
            .toList();
    Set<Property> firstToFail = new HashSet<>();
    for (int seed = 0; seed < 1600; seed++) {
      firstToFail.add(
          compare(
              corrupt(valid.get(seed % valid.size()), new SplittableRandom(seed)), "seed " + seed));
    }
    assertThat(firstToFail).contains(Property.values());
  }

  private static Family corrupt(Family family, SplittableRandom random) {
    int n = family.n();
    int i = random.nextInt(family.size());
    Decomposition member = family.member(i);
    int p = member.rotation();
    List<int[]> orbits = list(member.orbits());
    List<int[]> singles = list(member.singles());
    List<int[]> part = random.nextBoolean() || singles.isEmpty() ? orbits : singles;
    int c = random.nextInt(part.size());
    int k = random.nextInt(part.get(c).length);
    int steps = 1 + random.nextInt(p - 1);
    int fault = random.nextInt(10);
    switch (fault) {
      case 0 -> part.get(c)[k] ^= 1 << random.nextInt(n);
      case 1 -> part.set(c, Arrays.copyOf(part.get(c), k));
      case 2 -> part.remove(c);
      case 3 -> singles.add(new Rotation(p).apply(orbits.get(c % orbits.size()), steps));
      case 4 -> orbits.add(part.remove(c));
      case 5 -> singles.replaceAll(chain -> new Rotation(p).apply(chain, steps));
      case 6 -> {
        // The same family, with one orbit as single chains and, for its partner, perhaps as an
        // orbit.
        int[] chain = orbits.remove(c % orbits.size());
        IntStream.range(0, p).forEach(turn -> singles.add(new Rotation(p).apply(chain, turn)));
      }
      default -> {}
    }
    List<Decomposition> members = new ArrayList<>(family.members());
    Decomposition changed =
        Decomposition.rolledUp(
            p,
            Decomposition.of(orbits.toArray(int[][]::new)),
            Decomposition.of(singles.toArray(int[][]::new)));
    members.set(
        fault == 7 || (fault == 6 && random.nextBoolean()) ? random.nextInt(family.size()) : i,
        fault >= 6 && random.nextBoolean() ? changed.complement(n) : changed);
    return new Family(n, fault == 8 ? members.subList(0, 2) : members);
  }

  private static List<int[]> list(Decomposition chains) {
    return IntStream.range(0, chains.chainCount())
        .mapToObj(chains::chain)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void aChainThatMeetsItsOwnRotationIsNamed() {
    // Under the rotation of four elements, 1010 comes back after two steps.
    Family family =
        new Family(
            4,
            List.of(
                Decomposition.rolledUp(
                    4, Decomposition.of(new int[] {set(1), set(1, 3)}), Decomposition.of())));
    assertThat(compare(family, "own rotation")).isEqualTo(Property.CHAIN_DECOMPOSITIONS);
    assertThat(folded(family).check(Property.SCDS).orElseThrow().reason())
        .isEqualTo("1010 is in both chain 1 of decomposition 1 and chain 3 of decomposition 1");
  }

  @Test
  void anEdgeOfASingleChainInAnotherMembersOrbitIsFound() {
    Family family = RollUp.of(Fixtures.find(7, 2, "edge-disjoint"));
    int between = 0;
    // Exchanging two elements in one member leaves an SCD, all of single chains.
    for (int a = 1; a < 7; a++) {
      int both = 1 | 1 << a;
      Decomposition singles =
          family.member(1).map(set -> Integer.bitCount(set & both) == 1 ? set ^ both : set);
      Family mixed =
          new Family(
              7, List.of(family.member(0), Decomposition.rolledUp(7, Decomposition.of(), singles)));
      if (compare(mixed, "exchange " + a) == Property.EDGE_DISJOINT) {
        int chain =
            folded(mixed).check(Property.EDGE_DISJOINT).orElseThrow().chains().get(0).chain();
        between += chain >= family.member(0).singles().chainCount() ? 1 : 0;
      }
    }
    assertThat(between).isPositive();
  }

  @Test
  void theLargestCubeGetsAWitnessWithoutBeingUnrolled() {
    Decomposition few =
        Decomposition.rolledUp(
            31,
            Decomposition.of(new int[] {1 << 30}),
            Decomposition.of(new int[] {0, Cube.full(31)}));
    assertThat(new Verifier(new Family(31, List.of(few))).check(Property.SCDS).orElseThrow().sets())
        .containsExactly(set(1, 2));
  }
}
