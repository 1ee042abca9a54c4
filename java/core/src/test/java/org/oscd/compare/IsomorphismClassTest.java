package org.oscd.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.necklace.RollUp;

final class IsomorphismClassTest {
  private static final List<List<Decomposition>> SMALL = List.of(allScds(3), allScds(4));

  private static List<Integer> shuffled(int size, Random random) {
    List<Integer> list = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(list, random);
    return list;
  }

  private static Stream<List<Integer>> permutations(int size) {
    return size == 0
        ? Stream.of(List.of())
        : permutations(size - 1)
            .flatMap(
                shorter ->
                    IntStream.range(0, size)
                        .mapToObj(
                            at -> {
                              List<Integer> longer = new ArrayList<>(shorter);
                              longer.add(at, size - 1);
                              return longer;
                            }));
  }

  private static Map<Set<List<Integer>>, Long> unordered(Family family) {
    return Fixtures.chains(family).stream()
        .collect(Collectors.groupingBy(member -> member, Collectors.counting()));
  }

  /** Tries all 2 n! symmetries of the cube. */
  private static long countMaps(Family from, Family to) {
    List<Integer> inOrder = IntStream.range(0, from.size()).boxed().toList();
    return permutations(from.n())
        .flatMap(names -> Stream.of(false, true).map(side -> new Isomorphism(names, side, inOrder)))
        .filter(map -> unordered(map.apply(from)).equals(unordered(to)))
        .count();
  }

  /** Lists the SCDs by giving each set, level by level, to a chain that ends just below it. */
  private static void allScds(
      int n, int[] sets, List<List<Integer>> chains, List<Decomposition> out) {
    if (sets.length == 0) {
      if (chains.stream().allMatch(c -> 2 * Integer.bitCount(c.get(0)) + c.size() == n + 1)) {
        out.add(
            Decomposition.of(
                chains.stream()
                    .map(c -> c.stream().mapToInt(x -> x).toArray())
                    .toArray(int[][]::new)));
      }
      return;
    }
    int[] rest = Arrays.copyOfRange(sets, 1, sets.length);
    for (List<Integer> chain : List.copyOf(chains)) {
      int top = chain.get(chain.size() - 1);
      if (Cube.isSubset(top, sets[0]) && Integer.bitCount(top ^ sets[0]) == 1) {
        chain.add(sets[0]);
        allScds(n, rest, chains, out);
        chain.remove(chain.size() - 1);
      }
    }
    if (chains.size() < Cube.width(n) && 2 * Integer.bitCount(sets[0]) <= n) {
      chains.add(new ArrayList<>(List.of(sets[0])));
      allScds(n, rest, chains, out);
      chains.remove(chains.size() - 1);
    }
  }

  private static List<Decomposition> allScds(int n) {
    List<Decomposition> out = new ArrayList<>();
    int[] sets =
        IntStream.rangeClosed(0, n).flatMap(k -> Arrays.stream(Cube.level(n, k))).toArray();
    allScds(n, sets, new ArrayList<>(), out);
    return out;
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 2", "2, 2, 4", "3, 6, 12", "4, 240, 48"})
  void theClassesAddUpToAllScds(int n, int count, int symmetries) {
    List<Decomposition> scds = allScds(n);
    assertThat(scds).hasSize(count);
    Map<IsomorphismClass, Long> classes =
        scds.stream()
            .collect(
                Collectors.groupingBy(
                    scd -> IsomorphismClass.of(new Family(n, List.of(scd))),
                    Collectors.counting()));
    classes.forEach(
        (each, size) -> assertThat(size * each.automorphisms().size()).isEqualTo(symmetries));
  }

  @Test
  void mapsAgreeWithTryingEverySymmetry() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int n = 3 + trial % 2;
      int s = 1 + trial % 3;
      List<Decomposition> scds = SMALL.get(n - 3);
      Supplier<Family> draw =
          () -> new Family(n, random.ints(s, 0, scds.size()).mapToObj(scds::get).toList());
      Family a = draw.get();
      Family b = draw.get();
      assertThat(IsomorphismClass.of(a).automorphisms()).hasSize((int) countMaps(a, a));
      assertThat(IsomorphismClass.of(a).equals(IsomorphismClass.of(b)))
          .isEqualTo(countMaps(a, b) > 0);
    }
  }

  private static void assertRecognized(Family family, Family copy) {
    IsomorphismClass original = IsomorphismClass.of(family);
    assertThat(original).hasSameHashCodeAs(IsomorphismClass.of(copy));
    Isomorphism found = original.mapTo(IsomorphismClass.of(copy)).orElseThrow();
    assertThat(Fixtures.chains(found.apply(family))).isEqualTo(Fixtures.chains(copy));
    assertThat(IsomorphismClass.of(copy).automorphisms())
        .hasSameSizeAs(original.automorphisms())
        .allMatch(each -> Fixtures.chains(each.apply(copy)).equals(Fixtures.chains(copy)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q6_3_ortho", "Q7_4_ortho", "Q9_4_edge", "Q10_5_edge", "Q11_6_edge"})
  void disguisedPublishedFamiliesAreRecognized(String name) {
    Family family = Fixtures.publishedOrOwn(name);
    Random random = new Random(2);
    for (boolean side : List.of(false, true)) {
      Family copy =
          new Isomorphism(shuffled(family.n(), random), side, shuffled(family.size(), random))
              .apply(family);
      assertRecognized(family, copy);
      assertRecognized(RollUp.of(family), copy);
      assertRecognized(copy, RollUp.of(family));
    }
  }

  /** Multiplying the elements by 3 keeps the orbits of the rotation, and a shuffle does not. */
  @Test
  void rolledUpFamiliesAreComparedAsTheyStand() {
    Decomposition gks = Classical.GKS.of(11);
    Family family = new Family(11, List.of(gks, gks.complement(11)));
    List<Integer> times3 = IntStream.range(0, 11).mapToObj(e -> 3 * e % 11).toList();
    Family copy = RollUp.of(new Isomorphism(times3, true, List.of(1, 0)).apply(family));
    assertThat(copy.member(0).rotation()).isEqualTo(11);
    assertRecognized(RollUp.of(family), copy);
    assertThat(IsomorphismClass.of(copy).automorphisms()).anyMatch(Isomorphism::complemented);
  }

  /** A chain of two sets trades places with the middle of a chain of four. */
  @Test
  void oneChangeInTheMiddleIsSeen() {
    Family family = new Family(11, List.of(Classical.GKS.of(11)));
    Decomposition scd = family.member(0);
    int[][] chains =
        IntStream.range(0, scd.chainCount()).mapToObj(scd::chain).toArray(int[][]::new);
    int changes = 0;
    for (int[] a : chains) {
      for (int[] b : chains) {

        if (a.length == 2
            && b.length == 4
            && changes < 10
            && Cube.isSubset(a[1], b[3])
            && Cube.isSubset(b[0], a[0])) {
          int[] oldA = a.clone();
          System.arraycopy(b, 1, a, 0, 2);
          System.arraycopy(oldA, 0, b, 1, 2);
          Family changed = new Family(11, List.of(Decomposition.of(chains)));
          changes++;
          assertThat(IsomorphismClass.of(RollUp.of(family)))
              .isNotEqualTo(IsomorphismClass.of(RollUp.of(changed)));
          System.arraycopy(a, 0, b, 1, 2);
          System.arraycopy(oldA, 0, a, 0, 2);
        }
      }
    }
    assertThat(changes).isPositive();
  }

  @Test
  void otherDecompositionsAreRefused() {
    Family family = new Family(2, List.of(Decomposition.of(new int[] {0, 1}, new int[] {2, 3})));
    assertThatThrownBy(() -> IsomorphismClass.of(family)).hasMessageContaining("no symmetric");
    assertThatThrownBy(() -> new Isomorphism(List.of(0, 0), false, List.of(0)))
        .hasMessageContaining("not a permutation");
  }
}
