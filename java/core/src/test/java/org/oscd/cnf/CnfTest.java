package org.oscd.cnf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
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
}
