package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Entry;
import org.oscd.catalogue.Knowledge;
import org.oscd.catalogue.UpperBound;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/** The commands table, build and chain. No test here depends on a record that could improve. */
final class CatalogueCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | 6 edge-disjoint SCDs   | build -n 11 -s 6 --kind edge -o @built.txt
          2 | almost-orthogonal, as  | build -n 11 --kind ortho
          2 | or orthogonal          | product a b --kind Ortho
          1 | b_n = 6                | build -n 11 -s 7 --kind edge-disjoint
          1 | refutes s = 3          | build -n 4 -s 3 --kind almost-orthogonal
          1 | refutes s = 4          | chain -s 4 --kind good 101010
          0 | 6 good almost-orth     | build -n 11 --kind good -o @best.txt
          3 | found it with: oscd    | build -n 26 -s 14 --kind edge-disjoint
          3 | 'oscd table -n 100'    | build -n 100 -s 40 --kind edge-disjoint
          2 | 'oscd chain' gives     | build -n 100 --kind edge-disjoint
          2 | 1 to 1000              | build -n 1001 -s 2 --kind edge-disjoint
          0 | 0010 1010 1011         | chain --greene-kleitman 1010
          0 | {3} {1,3} {1,3,4}      | chain --greene-kleitman -n 4 {1,3}
          0 | {3} {1,3} {1,3,4}      | chain --greene-kleitman -n 4 1 3
          0 | {3} {1,3} {1,3,4}      | chain --greene-kleitman -n 4 [3, 1]
          0 | {} {1} {1,2}           | chain --kind edge -n 2 {}
          2 | give it with -n        | chain --greene-kleitman {1,3}
          2 | are 1 to 4, not 0      | chain --greene-kleitman -n 4 {0,3}
          2 | are 1 to 4, not 5      | chain --greene-kleitman -n 4 {5}
          2 | not 99999999999        | chain --greene-kleitman -n 4 {99999999999}
          2 | is neither a set       | chain --greene-kleitman -n 4 {1,-3}
          2 | is neither a set       | chain --greene-kleitman 1020
          2 | either                 | chain --greene-kleitman -s 2 1010
          0 | 00 10 11               | chain -n 2 -s 2 --kind edge-disjoint 10
          2 | but this has 3         | chain -n 2 -s 2 --kind edge-disjoint 101
          2 | 1 to 1000              | chain -n 1001 -s 2 --kind edge-disjoint 1
          2 | either                 | table -n 5 --max-n 6
          2 | 1 to 1000              | table --max-n 0
          0 | from 90 on             | table
          """)
  void exitCodesAndMessages(int code, String message, String line) {
    Oscd result = Oscd.in(folder, line);
    assertThat(result.out() + result.err()).contains(message).doesNotContain("\tat ", "Exception");
    assertThat(result.code()).isEqualTo(code);
  }

  @Test
  void buildNamesALargerFamilyAndItsCommand() {
    Problem known =
        goodProblems(Knowledge.ALL)
            .filter(problem -> Knowledge.STORED.recipe(problem).isEmpty())
            .findFirst()
            .orElseThrow();
    Entry entry = Knowledge.ALL.recipe(known).orElseThrow().entry().orElseThrow();
    Oscd result = Oscd.in(folder, "build --kind good -o @f.scd -n " + known.n());
    assertThat(result.code()).isZero();
    assertThat(result.err()).contains("a larger family is known: " + known, entry.command());
    assertThat(Oscd.in(folder, "build -n 11 -s 2 --kind good -o @f.scd").err()).hasLineCount(2);
    assertThat(Oscd.in(folder, "build -n 6 --kind good -o @f.scd").err()).hasLineCount(2);
  }

  /** Returns the largest good problem that has a recipe, for each n that 'build' takes. */
  private static Stream<Problem> goodProblems(Knowledge knowledge) {
    return IntStream.rangeClosed(1, Cube.MAX_DIMENSION)
        .mapToObj(n -> new Problem(n, 1, Kind.ALMOST_ORTHOGONAL, true))
        .map(like -> CatalogueOptions.largest(knowledge, like));
  }

  @Test
  void whereALargerFamilyIsOpenASearchIsAdvised() {
    Optional<Problem> open =
        goodProblems(Knowledge.ALL)
            .filter(problem -> problem.s() < UpperBound.of(problem.n(), problem.kind()).s())
            .findFirst();
    assumeTrue(open.isPresent(), "no case of a good family is open any more");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    CatalogueOptions.nameBetter(
        open.get(), new Streams(System.in, System.out, new PrintStream(err, true, UTF_8)));
    assertThat(err.toString(UTF_8))
        .contains("'oscd search' may find one, with s up to " + Cube.bound(open.get().n()));
  }

  @Test
  void aSearchThatWouldNotStartIsNotAdvised() {
    assertThat(Oscd.in(folder, "build -n 32 -s 17 --kind good").err())
        .contains("undecided", "'oscd table -n 32 --kind good'")
        .doesNotContain("search");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table --max-n 1000", "table --kind good --max-n 32", "table -n 999"})
  void theTableFitsEightyColumns(String line) {
    assertThat(Oscd.in(folder, line).out().lines())
        .hasSizeGreaterThan(5)
        .allSatisfy(each -> assertThat(each).hasSizeLessThanOrEqualTo(80));
  }

  @Test
  void aShellReadsEachBrokenCommandAsItWas() throws Exception {
    TableText text = new TableText();
    text.searches(Catalogue.entries());
    assertThat(text.toString().lines()).allMatch(line -> line.length() <= 80);
    List<String> commands = Catalogue.entries().stream().map(Entry::command).toList();
    assertThat(arguments(text.toString().replaceAll("(?m)^Version .*", "")))
        .hasLineCount(commands.size())
        .isEqualTo(arguments(String.join("\n", commands)));
  }

  /** Returns the arguments that a shell passes to each oscd command of a script. */
  private static String arguments(String script) throws Exception {
    String stub = "oscd() { printf '<%s>' \"$@\"; echo; }\n";
    return Oscd.await(new ProcessBuilder("sh", "-c", stub + script).start()).out();
  }

  @Test
  void theTableShowsGoodFamiliesWhenAsked() throws IOException {
    assertThat(Oscd.run("table", "--kind", "good").out())
        .containsPattern("(?m)^ +6 +good +- +3 +3 +3 +Q6$")
        .containsPattern("(?m)^ +19 +good +- +\\d+ +10 +10 ")
        .doesNotContain("edge-disjoint", "Every cube");
    assertThat(Oscd.run("table", "--good", "-n", "11", "--json").json())
        .containsEntry("/dimensions/0/good", "true")
        .containsEntry("/dimensions/0/known", "6")
        .doesNotContainKeys("/dimensions/0/paper", "/dimensions/1/n", "/thresholds/0/s");
  }

  @Test
  void theTableInJsonHasRecipes() throws IOException {
    assertThat(Oscd.run("table", "--max-n", "11", "--json").json())
        .containsEntry("/dimensions/31/kind", "almost-orthogonal")
        .containsEntry("/dimensions/31/s", "6")
        .containsEntry("/dimensions/31/paper", "4")
        .containsEntry("/dimensions/31/recipe", "Q11")
        .containsEntry("/dimensions/16/known", "3")
        .containsEntry("/dimensions/16/upper", "3")
        .containsEntry("/dimensions/16/bound", "4");
    assertThat(Oscd.run("table", "-n", "26", "--json").json())
        .containsEntry("/dimensions/0/known", "14")
        .containsEntry("/dimensions/0/knownBy", "recorded: Q26")
        .doesNotContainKey("/dimensions/3/n");
  }

  @Test
  void spinksTheoremIsNamedWhereItIsNeeded() {
    for (int n = 1000; n > 31; n--) {
      int s = Knowledge.ALL.largest(n, Kind.ALMOST_ORTHOGONAL, false);
      if (Knowledge.ALL.recipe(new Problem(n, s, Kind.ALMOST_ORTHOGONAL)).orElseThrow().bySpink()) {
        assertThat(Oscd.in(folder, "table -n " + n).out()).contains("By Spink's theorem");
        Oscd result = Oscd.in(folder, "build --kind almost-orthogonal -n " + n + " -s " + s);
        assertThat(result.err()).contains("(Spink's theorem: Q", "does not carry out");
        assertThat(result.code()).isEqualTo(3);
        return;
      }
    }
    throw new AssertionError("no cube needs Spink's theorem any more, so its code can go");
  }
}
