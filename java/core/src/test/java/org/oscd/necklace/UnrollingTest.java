package org.oscd.necklace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.oscd.Fixtures.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;
import org.oscd.symmetry.Rotation;

/** Unrolling with the given edges. NecklacesTest covers the free choice of edges. */
final class UnrollingTest {
  private static final int[] DASHED = chain(set(1, 5), 2, 3, 6, 7);

  /** Returns a chain from its bottom and the elements that it gains, as the paper's tables do. */
  private static int[] chain(int bottom, int... gained) {
    return IntStream.rangeClosed(0, gained.length)
        .map(k -> bottom | set(Arrays.copyOf(gained, k)))
        .toArray();
  }

  /** Unrolls members that have one chain each. */
  private static Unrolling unroll(int n, Kind kind, int[]... chains) {
    Family family = new Family(n, Arrays.stream(chains).map(Decomposition::of).toList());
    return Unrolling.withGivenEdges(family, kind, Context.of(1));
  }

  @Test
  void aChainWithDeficientEndsUnrollsToLongAndShortChains() {
    assertThat(Unimodal.isUnimodal(8, DASHED)).isTrue();
    assertThat(Unimodal.unroll(8, DASHED).stream().map(copy -> copy.length))
        .containsExactly(5, 5, 5, 5, 3, 3, 3, 3);
    assertThat(Unimodal.unroll(8, DASHED).stream().flatMapToInt(Arrays::stream))
        .doesNotHaveDuplicates();
    assertThat(Unimodal.isUnimodal(6, chain(set(1, 4), 2, 3))).isFalse();
  }

  @Test
  void thePapersTwoChainsOfN8CannotBeUnrolledTogether() {
    assertThat(unroll(8, Kind.EDGE_DISJOINT, DASHED, chain(set(1, 5), 2, 7, 6, 3)).clashes())
        .hasSize(1);
    // Sharing the first edge alone is no obstacle, as the second chain can be rotated.
    Unrolling mended = unroll(8, Kind.EDGE_DISJOINT, DASHED, chain(set(1, 5), 2, 4, 6, 8));
    assertThat(mended.clashes()).isEmpty();
    assertThat(mended.family().member(0).chain(0)).isEqualTo(DASHED);
  }

  @Test
  void threeChainsCanClashThoughNoTwoOfThemDo() {
    int[] a = chain(set(1, 5), 7, 8, 3, 4);
    int[] b = chain(set(1, 5), 3, 6, 2, 7);
    int[] c = chain(set(1, 5), 7, 6, 2, 3);
    assertThat(unroll(8, Kind.EDGE_DISJOINT, a, b, c).clashes())
        .singleElement()
        .satisfies(clash -> assertThat(clash.chains()).hasSize(3));
  }

  /** The first rotation of the second chain that fits leaves none for the third. */
  @Test
  void aGreedyChoiceThatFailsIsNotTheLastWord() {
    int[] first = chain(set(1, 5), 8, 2, 6, 4);
    int[] second = chain(set(1, 5), 3, 2, 7, 6);
    int[] third = chain(set(1, 5), 4, 3, 7, 8);
    Family family = unroll(8, Kind.EDGE_DISJOINT, first, second, third).family();
    assertThat(shareNoPair(8, Kind.EDGE_DISJOINT, chainsOf(family))).isTrue();
    assertThat(family.member(0).chain(0)).isEqualTo(first);
  }

  private static List<int[]> chainsOf(Family family) {
    return family.members().stream()
        .flatMap(member -> IntStream.range(0, member.chainCount()).mapToObj(member::chain))
        .toList();
  }

  @Test
  void v7AndW7UnrollToFourGoodScds() {
    Decomposition v =
        Decomposition.of(
            chain(0, 1, 2, 3, 4, 5, 6, 7),
            chain(set(1, 4), 2, 5, 6),
            chain(set(1, 3), 4, 5, 6),
            chain(set(1, 3, 5), 6),
            chain(set(1, 4, 5), 6));
    Decomposition w =
        Decomposition.of(
            chain(0, 2, 4, 6, 3, 7, 1, 5),
            chain(set(6, 7), 2, 4, 1),
            chain(set(4, 7), 1, 3, 2),
            chain(set(5, 6, 7), 3),
            chain(set(4, 6, 7), 5));
    Family necklaces = new Family(7, List.of(v, v.complement(7), w, w.complement(7)));
    Family family =
        Unrolling.withGivenEdges(necklaces, Kind.ALMOST_ORTHOGONAL, Context.of(1)).family();
    assertThat(family).isEqualTo(Unimodal.unroll(necklaces));
    Fixtures.assertAnswers(family, new Problem(7, 4, Kind.ALMOST_ORTHOGONAL, true));
    assertThat(Fixtures.chains(family.member(0))).isEqualTo(Fixtures.chains(Classical.GKS.of(7)));
  }

  @ParameterizedTest
  @CsvSource({
    "6, EDGE_DISJOINT",
    "8, EDGE_DISJOINT",
    "7, ALMOST_ORTHOGONAL",
    "8, ALMOST_ORTHOGONAL",
    "9, ALMOST_ORTHOGONAL"
  })
  void threeChainsClashExactlyIfAllTheirRotationsDo(int n, Kind kind) {
    Random random = new Random(n);
    Rotation rotation = new Rotation(n);
    Set<Boolean> verdicts = new HashSet<>();
    for (int trial = 0; trial < 60; trial++) {
      int[] a = randomDeficientChain(n, random);
      int[] b = randomDeficientChain(n, random);
      int[] c = randomDeficientChain(n, random);
      boolean fit =
          IntStream.range(0, n * n)
              .mapToObj(k -> List.of(a, rotation.apply(b, k / n), rotation.apply(c, k % n)))
              .anyMatch(
                  chains ->
                      shareNoPair(
                          n,
                          kind,
                          chains.stream().flatMap(x -> Unimodal.unroll(n, x).stream()).toList()));
      verdicts.add(fit);
      Unrolling unrolling = unroll(n, kind, a, b, c);
      assertThat(unrolling.clashes().isEmpty()).isEqualTo(fit);
      if (fit) {
        assertThat(shareNoPair(n, kind, chainsOf(unrolling.family()))).isTrue();
      }
    }
    assertThat(verdicts).hasSize(2);
  }

  private static boolean shareNoPair(int n, Kind kind, List<int[]> chains) {
    int greatestGap = kind == Kind.EDGE_DISJOINT ? 1 : n - 1;
    Set<Integer> pairs = new HashSet<>();
    for (int[] chain : chains) {
      for (int low = 0; low < chain.length; low++) {
        for (int high = low + 1; high < chain.length && high - low <= greatestGap; high++) {
          if (!pairs.add(chain[low] << n | chain[high])) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static int[] randomDeficientChain(int n, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
    while (true) {
      Collections.shuffle(order, random);
      int level = random.nextInt(4);
      int[] whole = chain(0, order.stream().mapToInt(element -> element).toArray());
      int[] chain = Arrays.copyOfRange(whole, level, n + 1 - level);
      if (new Rotation(n).period(chain[0]) < n && Unimodal.isUnimodal(n, chain)) {
        return chain;
      }
    }
  }
}
