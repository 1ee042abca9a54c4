package org.oscd.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.Fixtures;
import org.oscd.cube.Problem;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;

final class FormulaTest {
  private static String text(Formula formula) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    formula.writeTo(out);
    return out.toString(UTF_8);
  }

  /** Does what a user's solver would: it sees only the file, and answers in text. */
  private static Decoding solve(Formula formula) throws IOException {
    String answer = "s UNSATISFIABLE\n";
    try (Solver solver = Fixtures.solver("sat4j").newSolver()) {
      text(formula)
          .lines()
          .filter(line -> !line.startsWith("c") && !line.startsWith("p"))
          .flatMap(line -> Arrays.stream(line.split(" ", -1)))
          .forEach(literal -> solver.add(Integer.parseInt(literal)));
      if (solver.solve() == Result.SATISFIABLE) {
        answer =
            IntStream.rangeClosed(1, formula.variables())
                .mapToObj(v -> String.valueOf(solver.val(v) > 0 ? v : -v))
                .collect(Collectors.joining(" ", "s SATISFIABLE\nv ", " 0\n"));
      }
    }
    return formula.decode(new ByteArrayInputStream(answer.getBytes(UTF_8)), "answer");
  }

  @ParameterizedTest
  @CsvSource({"5, 3, good, 0", "6, 2, almost-orthogonal, 3", "3, 2, orthogonal, 1"})
  void aProgramWritesReadsRefinesAndDecodes(int n, int s, String kind, long seed)
      throws IOException {
    Problem problem = Fixtures.problem(n, s, kind);
    Formula formula = Search.of(problem).seed(seed).formula();
    Decoding decoding = solve(formula);
    while (decoding.isRefinable()) {
      formula.refine(decoding);
      formula = Formula.read(new ByteArrayInputStream(text(formula).getBytes(UTF_8)), "formula");
      decoding = solve(formula);
    }
    assertThat(formula.problem()).isEqualTo(problem);
    Fixtures.assertAnswers(decoding.family().orElseThrow(), problem);
  }

  @Test
  void onlyTheExactFormulaRefutes() throws IOException {
    Search search = Search.of(Fixtures.problem(4, 3, "almost-orthogonal"));
    assertThat(solve(search.formula()).outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(solve(search.engine(Engine.EXACT).formula()).outcome())
        .isEqualTo(Outcome.DOES_NOT_EXIST);
  }
}
