package org.oscd.construct;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.oscd.Fixtures.set;

import java.io.ByteArrayInputStream;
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
import org.oscd.construct.Necklaces.NotUnrollableException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.format.FamilyFiles;
import org.oscd.necklace.Unimodal;
import org.oscd.verify.Witness.Place;

final class NecklacesTest {
  private static final int[] DASHED = {
    set(1, 5), set(1, 2, 5), set(1, 2, 3, 5), set(1, 2, 3, 5, 6), set(1, 2, 3, 5, 6, 7)
  };
  private static final int[] DOTTED = {
    set(1, 5), set(1, 2, 5), set(1, 2, 5, 7), set(1, 2, 3, 5, 6), set(1, 2, 3, 5, 6, 7)
  };

  /** Reads a row of the paper's figures: a bottom, and the elements that are added. */
  private static int[] row(int bottom, int... steps) {
    return IntStream.rangeClosed(0, steps.length)
        .map(k -> bottom | set(Arrays.copyOf(steps, k)))
        .toArray();
  }

  private static Family scrambled(Family family, Random random) {
    int n = family.n();
    return new Family(
        n,
        family.members().stream()
            .map(member -> member.map(set -> Cube.rotate(set, n, random.nextInt(n))))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Q7_4_ortho, ALMOST_ORTHOGONAL",
    "Q11_4_ortho, ALMOST_ORTHOGONAL",
    "Q10_5_edge, EDGE_DISJOINT",
    "Q11_6_edge, EDGE_DISJOINT"
  })
  void thePublishedFamiliesRollUpAndUnroll(String name, Kind kind) {
    Family family = Fixtures.publishedOrOwn(name);
    Family necklaces = Necklaces.rollUp(family).orElseThrow();
    assertThat(Fixtures.chains(Necklaces.unroll(necklaces, kind)))
        .isEqualTo(Fixtures.chains(family));
    Fixtures.assertAnswers(
        Necklaces.unroll(scrambled(necklaces, new Random(1)), kind),
        new Problem(family.n(), family.size(), kind));
  }

  @Test
  void v7AndW7OfTheFigureGiveFourGoodScdsWithTheirOwnEdges() {
    Decomposition v = Classical.GKS.necklaces(7);
    Decomposition w =
        Decomposition.of(
            row(0, 2, 4, 6, 3, 7, 1, 5),
            row(set(6, 7), 2, 4, 1),
            row(set(4, 7), 1, 3, 2),
            row(set(5, 6, 7), 3),
            row(set(4, 6, 7), 5));
    // Rotating a longest chain keeps its edges, but makes it start as V's does.
    Decomposition turned = w.map(set -> Cube.rotate(set, 7, 6));
    for (Decomposition each : List.of(w, turned)) {
      Family family =
          Necklaces.unroll(
              new Family(7, List.of(v, v.complement(7), each, each.complement(7))),
              Kind.EDGE_DISJOINT);
      Fixtures.assertAnswers(family, new Problem(7, 4, Kind.EDGE_DISJOINT));
      assertThat(family.member(2).orbits().chain(0)).isEqualTo(each.chain(1));
    }
    Fixtures.assertAnswers(
        Necklaces.unroll(
            new Family(7, List.of(v, v.complement(7), w, w.complement(7))), Kind.ALMOST_ORTHOGONAL),
        Fixtures.problem(7, 4, "good"));
  }

  @Test
  void theTwoChainsOfN8AreNamed() {
    int[] bystander = {set(1, 3, 5, 7)};
    Family family =
        new Family(8, List.of(Decomposition.of(bystander, DASHED), Decomposition.of(DOTTED)));
    assertThatThrownBy(() -> Necklaces.unroll(family, Kind.EDGE_DISJOINT))
        .hasMessageContaining("cannot be unrolled together")
        .isInstanceOfSatisfying(
            NotUnrollableException.class,
            e ->
                assertThat(e.witness().chains()).containsExactly(new Place(0, 1), new Place(1, 0)));
  }

  /** Lists all ways to make a chain of Q_n from a chain of necklaces. */
  private static List<int[]> allChoices(int n, int[] chain, int from) {
    if (from == chain.length) {
      return List.of(chain);
    }
    return IntStream.range(0, n)
        .map(steps -> Cube.rotate(chain[from], n, steps))
        .distinct()
        .filter(set -> from == 0 || Cube.isSubset(chain[from - 1], set))
        .boxed()
        .flatMap(
            set -> {
              int[] next = chain.clone();
              next[from] = set;
              return allChoices(n, next, from + 1).stream();
            })
        .toList();
  }

  private static Set<List<Integer>> pairs(int n, int[] chain, int greatestGap) {
    Set<List<Integer>> pairs = new HashSet<>();
    for (int[] copy : Unimodal.unroll(n, chain)) {
      for (int k = 0; k < copy.length; k++) {
        for (int l = k + 1; l < copy.length && l - k <= greatestGap; l++) {
          pairs.add(List.of(copy[k], copy[l]));
        }
      }
    }
    return pairs;
  }

  @ParameterizedTest
  @CsvSource({
    "6, EDGE_DISJOINT",
    "8, EDGE_DISJOINT",
    "7, ALMOST_ORTHOGONAL",
    "8, ALMOST_ORTHOGONAL"
  })
  void twoChainsClashExactlyIfAllChoicesDo(int n, Kind kind) {
    Random random = new Random(n);
    int gap = kind == Kind.EDGE_DISJOINT ? 1 : n - 1;
    Set<Boolean> verdicts = new HashSet<>();
    for (int trial = 0; trial < 100; trial++) {
      int[] a = randomChain(n, random);
      int[] b = randomChain(n, random);
      List<Set<List<Integer>>> others =
          allChoices(n, b, 0).stream().map(each -> pairs(n, each, gap)).toList();
      boolean fit =
          allChoices(n, a, 0).stream()
              .map(each -> pairs(n, each, gap))
              .anyMatch(
                  held -> others.stream().anyMatch(other -> Collections.disjoint(held, other)));
      verdicts.add(fit);
      Family family = new Family(n, List.of(Decomposition.of(a), Decomposition.of(b)));
      assertThatThrownBy(() -> Necklaces.unroll(scrambled(family, random), kind))
          .isInstanceOfSatisfying(
              NotUnrollableException.class,
              e -> assertThat(e.witness().chains()).hasSize(fit ? 0 : 2));
    }
    assertThat(verdicts).hasSize(2);
  }

  private static int[] randomChain(int n, Random random) {
    while (true) {
      List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
      Collections.shuffle(order, random);
      int level = random.nextInt(3);
      int[] chain =
          Arrays.copyOfRange(
              row(0, order.stream().mapToInt(e -> e).toArray()), level, n + 1 - level);
      if (Unimodal.isUnimodal(n, chain)) {
        return chain;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "000000 110000, does not cover <000000>",
    "100000 110000, is not symmetric in N_6",
    "100100 110100 111100, 'has 3 sets, but its end <111100> has 6'",
    "101000 101010 111010, through the deficient <101010>",
    "111000;011100, <011100> is in both chain 1",
    "101000 111000 111100/010100 011100 011110, 'has capacity 1, but is in chain 1 of decomposition"
        + " 1 and'",
    "111000, <000000> is in no chain"
  })
  void eachBrokenRuleIsNamed(String members, String message) {
    byte[] text = members.replace(";", "\n").replace("/", "\n\n").getBytes(UTF_8);
    Family family = FamilyFiles.readContents(new ByteArrayInputStream(text), "text").family();
    assertThatThrownBy(() -> Necklaces.unroll(family, Kind.EDGE_DISJOINT))
        .isInstanceOf(NotUnrollableException.class)
        .hasMessageContaining(message);
  }

  @Test
  void jordansScdUnrollsWithItsComplementFromAnyRepresentatives() {
    for (int n = 2; n <= 12; n++) {
      Decomposition scd = Classical.JORDAN.necklaces(n);
      Family pair = scrambled(new Family(n, List.of(scd, scd.complement(n))), new Random(n));
      Fixtures.assertAnswers(
          Necklaces.unroll(pair, Kind.ALMOST_ORTHOGONAL),
          new Problem(n, 2, Kind.ALMOST_ORTHOGONAL));
    }
    assertThat(Necklaces.rollUp(new Family(6, List.of(Classical.GREENE_KLEITMAN.of(6))))).isEmpty();
  }
}
