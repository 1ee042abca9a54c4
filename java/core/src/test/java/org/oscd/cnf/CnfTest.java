package org.oscd.cnf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.Fixtures;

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
