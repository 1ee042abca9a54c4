package org.oscd.cnf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;
import org.oscd.machine.Context;

final class CnfTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8, 9, 13, 40})
  void atMostOneHasOneMoreModelThanVariables(int count) {
    Cnf cnf = new Cnf();
    cnf.newVariables(count);
    cnf.atMostOne(IntStream.rangeClosed(1, count).toArray());
    assertThat(Fixtures.countModels(cnf, count)).isEqualTo(count + 1);
  }

  @Test
  void constantsAreSimplifiedAway() throws IOException {
    Cnf cnf = new Cnf();
    cnf.newVariables(2);
    cnf.add(1, Cnf.TRUE);
    cnf.add(-1, Cnf.FALSE, 2);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Dimacs.write(cnf, List.of("hello"), out);
    assertThat(out.toString(UTF_8)).isEqualTo("c hello\np cnf 2 1\n-1 2 0\n");
  }

  @Test
  void propagationFollowsUnitsBackwardsAndSeparatesWhatItSatisfies() {
    Cnf cnf = new Cnf();
    cnf.newVariables(6);
    cnf.add(-3, -4);
    cnf.add(-2, 3);
    cnf.add(-1, 2);
    cnf.add(-5, 4, 6);
    cnf.add(-5, 3);
    cnf.add(-5, -6);
    ClauseList all = ClauseList.all(cnf);
    assertThat(all.blocks()).isEqualTo(4);
    Propagation propagation = new Propagation(cnf);
    propagation.assume(1);
    assertThat(propagation.run(all)).isEqualTo(2);
    ClauseList satisfied = new ClauseList(cnf);
    ClauseList open = new ClauseList(cnf);
    propagation.separate(all, satisfied, open);
    assertThat(IntStream.range(0, open.blocks()).mapToObj(b -> cnf.clause(open.from(b))))
        .containsExactly(new int[] {-5, 4, 6}, new int[] {-5, -6});
    // This assignment breaks the last clause only.
    Set<Integer> model = Set.of(1, 2, 3, -4, 5, 6);
    assertThat(satisfied.firstBrokenClause(model::contains)).isZero();
    assertThat(open.firstBrokenClause(model::contains)).isEqualTo(6);
    assertThat(cnf.firstBrokenClause(model::contains)).isEqualTo(6);
  }

  @Test
  void aCancelledFormulaStopsGrowingAndIsNotGoneThrough() {
    Context context = Context.of(1);
    Cnf cnf = new Cnf(context);
    cnf.add(cnf.newVariable());
    context.cancel();
    for (ThrowingCallable work :
        List.<ThrowingCallable>of(
            cnf::removeRepeats,
            () -> cnf.startsFrom(0),
            () -> cnf.firstBrokenClause(literal -> true),
            () -> new Propagation(cnf).run(ClauseList.all(cnf)),
            () -> IntStream.range(0, 10_000).forEach(k -> cnf.add(1)))) {
      assertThatThrownBy(work).isInstanceOf(CancellationException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30, 20_000})
  void removingRepeatsKeepsTheFirstOfEachClause(int count) {
    SplittableRandom random = new SplittableRandom(count);
    Cnf cnf = new Cnf();
    cnf.newVariables(8);
    Set<Set<Integer>> distinct = new LinkedHashSet<>();
    for (int k = 0; k < count; k++) {
      int[] clause =
          random.ints(random.nextInt(6), -8, 9).filter(literal -> literal != 0).toArray();
      cnf.add(clause);
      distinct.add(Arrays.stream(clause).boxed().collect(Collectors.toSet()));
    }
    cnf.removeRepeats();
    cnf.add(1, 2, 3, 4, 5, 6);
    distinct.add(Set.of(1, 2, 3, 4, 5, 6));
    assertThat(cnf.clauses()).isEqualTo(distinct.size());
    assertThat(
            Arrays.stream(cnf.startsFrom(0))
                .mapToObj(
                    start ->
                        Set.of(Arrays.stream(cnf.clause(start)).boxed().toArray(Integer[]::new)))
                .toList())
        .isEqualTo(List.copyOf(distinct));
  }
}
