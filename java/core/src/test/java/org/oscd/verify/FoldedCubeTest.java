package org.oscd.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.oscd.Fixtures.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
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

/** Holds the checks on a rolled-up family to the verdicts on the same family unrolled. */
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
                Fixtures.own("Q7_4_ortho"),
                Fixtures.stored(7, 4, "orthogonal"),
                Fixtures.own("Q8_3_ortho"),
                Fixtures.stored(11, 6, "good"),
                Fixtures.stored(9, 5, "good"),
                Fixtures.own("Q9_4_edge"),
                Fixtures.stored(10, 6, "orthogonal"),
                Fixtures.own("Q10_5_edge"),
                Fixtures.own("Q11_4_ortho"),
                new Family(
                    9, List.of(Classical.JORDAN.of(9), Classical.JORDAN.of(9).complement(9))))
            .map(RollUp::of)
            .filter(family -> family.member(0).rotation() > 1)
            .toList();
    Set<Property> firstToFail = new HashSet<>();
    for (int seed = 0; seed < 1200; seed++) {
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
    Family family = RollUp.of(Fixtures.own("Q7_4_ortho"));
    int between = 0;
    // Exchanging two elements in one member leaves an SCD, all of single chains.
    for (int a = 0; a < 3 * 21; a++) {
      int both = Cube.level(7, 2)[a / 3];
      Decomposition singles =
          family.member(1 + a % 3).map(set -> Integer.bitCount(set & both) == 1 ? set ^ both : set);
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
  void theLeastRotationIsFound() {
    SplittableRandom random = new SplittableRandom(1);
    for (int p = 1; p <= 31; p++) {
      Folding folding = new Folding(p);
      for (int trial = 0; trial < 300; trial++) {
        // Sparse, dense and periodic sets keep several candidates for longest.
        int bits =
            random.ints(2).reduce(-1, (a, b) -> a & b) & (trial % 3 == 0 ? random.nextInt() : -1);
        int period = 1 + random.nextInt(p);
        int repeated = IntStream.range(0, 31).map(i -> (bits >> (i % period) & 1) << i).sum();
        int set = (trial % 2 == 0 ? repeated : ~repeated) & Cube.full(31);
        int[] orbit = IntStream.range(0, p).map(steps -> folding.rotate(set, steps)).toArray();
        assertThat(orbit[folding.stepsToLeast(set)])
            .isEqualTo(IntStream.of(orbit).min().orElseThrow());
        assertThat(folding.isDeficient(set)).isEqualTo(IntStream.of(orbit).distinct().count() < p);
      }
    }
  }

  /** The graph needs only SCDs, and those that are merely edge-disjoint crowd it more often. */
  @Test
  void aFoldedGraphIsCrowdedIfTheWholeIsAndItsWitnessHasNoLeaves() {
    Family all = RollUp.of(Fixtures.own("Q11_6_edge"));
    Set<Boolean> verdicts = new HashSet<>();
    for (int mask = 1; mask < 64; mask++) {
      int chosen = mask;
      Family family =
          new Family(
              11,
              IntStream.range(0, 6)
                  .filter(i -> (chosen >> i & 1) != 0)
                  .mapToObj(all::member)
                  .toList());
      Optional<Witness> witness = new ShortChainGraph(family, new Folding(11)).crowded();
      verdicts.add(witness.isPresent());
      assertThat(witness.isPresent())
          .isEqualTo(
              new Verifier(family)
                  .census().keySet().stream().anyMatch(shape -> shape.chains() > shape.sets()));
      if (witness.isPresent()) {
        assertThat(VerifierTest.isTrue(witness.get(), Property.GOOD, family)).isTrue();
        List<Integer> ends =
            witness.get().chains().stream()
                .flatMap(at -> IntStream.of(family.member(at.member()).chain(at.chain())).boxed())
                .toList();
        assertThat(witness.get().sets()).allMatch(set -> Collections.frequency(ends, set) > 1);
      }
    }
    assertThat(verdicts).hasSize(2);
  }

  @Test
  void membersMayBeRolledUpDifferently() {
    Family listed = Fixtures.own("Q7_4_ortho");
    Family rolled = RollUp.of(listed);
    for (int mask = 0; mask < 16; mask++) {
      int chosen = mask;
      List<Decomposition> members =
          IntStream.range(0, 4)
              .mapToObj(i -> ((chosen >> i & 1) == 0 ? listed : rolled).member(i))
              .toList();
      assertThat(compare(new Family(7, members), "mask " + mask)).isEqualTo(Property.ORTHOGONAL);
    }
  }

  /** Threads take the sets in blocks of 2^16, and here only the later blocks have a fault. */
  @Test
  void theFirstSharedEdgeIsNamedHoweverManyThreadsLook() {
    Family valid = Fixtures.stored(18, 2, "edge-disjoint");
    Decomposition first = valid.member(0).unrolled();
    Decomposition second = valid.member(1);
    List<int[]> chains = list(second);
    shareAnEdge(first, chains, 2);
    List<Integer> late = shareAnEdge(first, chains, 1);
    Family family = new Family(18, List.of(first, Decomposition.of(chains.toArray(int[][]::new))));
    for (int threads : new int[] {1, 3}) {
      assertThat(new Verifier(family, threads).check(Property.EDGE_DISJOINT).orElseThrow().sets())
          .isEqualTo(late);
    }
  }

  /**
   * Finds an edge of an SCD that starts on level 8 in a block, and ends at a set that is a chain by
   * itself among some chains. Puts that set into the middle of the chain through the edge's start,
   * if it fits there, and returns the edge.
   */
  private static List<Integer> shareAnEdge(Decomposition scd, List<int[]> chains, int block) {
    Map<Integer, int[]> through = new HashMap<>();
    chains.stream()
        .filter(chain -> chain.length <= 3)
        .forEach(chain -> through.put(chain[0], chain));
    for (int[] chain : list(scd)) {
      if (chain.length >= 3 && chain[chain.length / 2 - 1] >> 16 == block) {
        int x = chain[chain.length / 2 - 1];
        int y = chain[chain.length / 2];
        int[] three = through.get(x);
        int[] alone = through.get(y);
        if (three != null && alone != null && Cube.isSubset(y, three[2])) {
          alone[0] = three[1];
          three[1] = y;
          return List.of(x, y);
        }
      }
    }
    throw new AssertionError("no such edge");
  }

  @Test
  void aFamilyIsRefusedUnlessItAndTheTablesFitInMemory() {
    Family family = RollUp.of(Fixtures.own("Q7_4_ortho"));
    int singleSets = family.member(0).singles().setCount();
    long needed =
        24
            + 4 * (4L * singleSets + 2L * (128 - singleSets) / 7)
            + 4L * new FoldedCube(family, new Folding(7)).cells();
    assertNeeds(family, Property.ALMOST_ORTHOGONAL, needed);
    // Each member has 14 short chains, which are two stored ones.
    assertNeeds(family, Property.GOOD, needed + 4 * 2 * ShortChainGraph.BYTES_PER_EDGE);
  }

  private static void assertNeeds(Family family, Property property, long bytes) {
    assertThat(new Verifier(family, true, Context.of(1).withMemory(bytes)).holds(property))
        .isTrue();
    assertThatThrownBy(
            () -> new Verifier(family, true, Context.of(1).withMemory(bytes - 1)).holds(property))
        .hasMessageContaining("checking this family of Q_7 needs about");
  }

  @Test
  void theExampleOfTheCommentHasItsCells() {
    Family family = RollUp.of(new Family(5, List.of(Classical.GKS.of(5))));
    // Six orbits are not folded, and those of the empty and the full set use one cell of five.
    assertThat(new FoldedCube(family, new Folding(5)).cells()).isEqualTo(6 * 5 + 2);
  }

  @Test
  void aCubeThatCannotBeUnrolledGetsAWitness() {
    assertLacksTheFirstPair(27);
  }

  @Test
  @Tag("slow")
  void theLargestCubeGetsAWitnessWithoutBeingUnrolled() {
    assertLacksTheFirstPair(31);
  }

  private static void assertLacksTheFirstPair(int n) {
    Decomposition few =
        Decomposition.rolledUp(
            n,
            Decomposition.of(new int[] {1 << (n - 1)}),
            Decomposition.of(new int[] {0, Cube.full(n)}));
    assertThat(new Verifier(new Family(n, List.of(few))).check(Property.SCDS).orElseThrow().sets())
        .containsExactly(set(1, 2));
  }
}
