package org.oscd.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.oscd.Fixtures;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.engine.Run;
import org.oscd.engine.Shuffle;
import org.oscd.engine.Verdict;
import org.oscd.engine.exact.MiddleClasses.Passage;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.search.Outcome;
import org.oscd.search.Search;
import org.oscd.search.SearchResult;
import org.oscd.symmetry.Permutation;

final class MiddleClassesTest {
  /** There are 6! / (2!^3 3!) splits. */
  @Test
  void theSplitsOfQ4CoverEveryOrbitOnce() {
    assertOrbitsAddUpTo(4, 15);
  }

  /** There are 20! / (5!^4 4!) splits. */
  @Tag("slow")
  @Test
  void theSplitsOfQ6CoverEveryOrbitOnce() {
    assertOrbitsAddUpTo(6, 488_864_376);
  }

  private static void assertOrbitsAddUpTo(int n, long all) {
    MiddleSplits level = new MiddleSplits(n, Context.of(1));
    AtomicLong covered = new AtomicLong();
    Map<Integer, int[]> images = new HashMap<>();
    level.forEachSplit(
        split -> {
          int[] ofFirst =
              images.computeIfAbsent(
                  split[0],
                  part ->
                      level.symmetries.stream()
                          .mapToInt(symmetry -> symmetry.rename(part))
                          .toArray());
          int fixing = 0;
          for (int k = 0; k < ofFirst.length; k++) {
            Permutation symmetry = level.symmetries.get(k);
            if (Arrays.binarySearch(split, ofFirst[k]) >= 0
                && Arrays.stream(split)
                    .allMatch(part -> Arrays.binarySearch(split, symmetry.rename(part)) >= 0)) {
              fixing++;
            }
          }
          covered.addAndGet(ofFirst.length / fixing);
        });
    assertThat(covered).hasValue(all);
  }

  /** A solver counts the same from the definition. */
  @Test
  void theLayersOfASplitOfQ4AreThoseOfTheDefinition() {
    assertCountsOfRandomSplits(4);
  }

  @Tag("slow")
  @Test
  void theLayersOfASplitOfQ6AreThoseOfTheDefinition() {
    assertCountsOfRandomSplits(6);
  }

  /** The classes must give the verdict that the single formula gives in no time here. */
  @Test
  void theClassesOfQ4ShowThatItHasNoThreeAlmostOrthogonalScds() {
    Run run = Fixtures.run(SolverLibrary.preferred());
    ScdEncoding encoding =
        new ScdEncoding(Fixtures.problem(4, 3, "almost-orthogonal"), run.context());
    List<List<Passage>> classes = new MiddleClasses(4, run.context()).list(run);
    assertThat(ExactSearcher.byClasses(encoding, classes, run, family -> true))
        .isInstanceOf(Verdict.Impossible.class);
  }

  private static void assertCountsOfRandomSplits(int n) {
    MiddleSplits level = new MiddleSplits(n, Context.of(1));
    MiddleClasses layers = new MiddleClasses(n, Context.of(1));
    SplittableRandom random = new SplittableRandom(n);
    int[] order = IntStream.range(0, level.sets.length).toArray();
    int s = Cube.bound(n);
    int found = 0;
    for (int k = 0; k < 5 || found == 0; k++) {
      Shuffle.range(order, 0, order.length, random);
      int[] split = new int[s];
      IntStream.range(0, order.length).forEach(w -> split[w % s] |= 1 << order[w]);
      int count = layers.withSplit(split).size();
      if (k < 5 || count > 0) {
        Definition lower = new Definition(level, split, -1);
        assertThat(new EdgeShares(level, false).of(split)).hasSize(s * lower.count());
        assertThat(count).isEqualTo(new Definition(level, split, -1, 1).count());
        found += n == 4 ? 1 : count;
      }
    }
  }

  /** The edges at the middle level, on one side or on both, as a formula. */
  private static final class Definition {
    private final Cnf cnf = new Cnf();
    private final Map<List<Integer>, Integer> edges = new HashMap<>();

    Definition(MiddleSplits level, int[] split, int... sides) {
      int m = level.n / 2;
      for (int side : sides) {
        for (int x : Cube.level(level.n, m + side)) {
          int[] middles =
              Arrays.stream(level.sets).filter(w -> Integer.bitCount(w ^ x) == 1).toArray();
          for (int k = 0; k < split.length; k++) {
            int i = k;
            cnf.exactlyOne(Arrays.stream(middles).map(w -> edge(i, w, x)).toArray());
            cnf.exactlyOne(
                IntStream.range(0, split.length).map(j -> edge(j, middles[i], x)).toArray());
          }
        }
        for (int w : level.sets) {
          for (int k = 0; k < split.length; k++) {
            int i = k;
            IntStream own =
                Arrays.stream(Cube.level(level.n, m + side))
                    .filter(x -> Integer.bitCount(w ^ x) == 1)
                    .map(x -> edge(i, w, x));
            cnf.exactlyOne(
                IntStream.concat(
                        own,
                        IntStream.of(
                            ((split[i] >> level.number(w)) & 1) == 1 ? Cnf.TRUE : Cnf.FALSE))
                    .toArray());
          }
        }
      }
      if (sides.length == 2) {
        forbidDiamonds(level, split.length);
      }
    }

    private void forbidDiamonds(MiddleSplits level, int s) {
      for (int v : level.sets) {
        for (int w : level.sets) {
          for (int pair = 0; pair < s * s && Integer.bitCount(v ^ w) == 2; pair++) {
            int i = pair / s;
            int j = pair % s;
            cnf.add(-edge(i, v, v & w), -edge(i, v, v | w), -edge(j, w, v & w), -edge(j, w, v | w));
          }
        }
      }
    }

    private int edge(int member, int middle, int other) {
      return edges.computeIfAbsent(List.of(member, middle, other), unused -> cnf.newVariable());
    }

    int count() {
      return Fixtures.countModels(cnf, cnf.variables());
    }
  }

  /** The middle layers of a real family, given as a class, lead the solver back to a family. */
  @Test
  void aClassThatExtendsIsFound() {
    Problem problem = Fixtures.problem(6, 4, "edge-disjoint");
    List<Passage> layers = passages(Fixtures.find(6, 4, "edge-disjoint"));
    List<Passage> impossible = List.of(new Passage(0, 3, 7, 15), new Passage(1, 3, 7, 15));
    ScdEncoding encoding = new ScdEncoding(problem, Context.of(1));
    Verdict verdict =
        ExactSearcher.byClasses(
            encoding,
            List.of(impossible, layers),
            Fixtures.run(SolverLibrary.preferred()),
            family -> true);
    Family family = ((Verdict.Found) verdict).family();
    Fixtures.assertAnswers(family, problem);
    assertThat(passages(family)).isEqualTo(layers);
  }

  private static List<Passage> passages(Family family) {
    List<Passage> passages = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      for (int w : Cube.level(6, 3)) {
        int[] chain = family.member(i).chain(family.member(i).chainHolding(w).orElseThrow());
        if (chain.length > 1) {
          passages.add(new Passage(i, chain[chain.length / 2 - 1], w, chain[chain.length / 2 + 1]));
        }
      }
    }
    return passages;
  }

  @Tag("slow")
  @Test
  void q6HasNoFourAlmostOrthogonalScds() {
    SearchResult result = Search.of(Fixtures.problem(6, 4, "almost-orthogonal")).run();
    assertThat(result.outcome()).isEqualTo(Outcome.DOES_NOT_EXIST);
    assertThat(result.reason().orElseThrow()).contains("none of the 150 classes");
  }
}
