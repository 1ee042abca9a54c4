package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class UsageTest {
  @TempDir static Path folder;

  @BeforeAll
  static void makeFiles() throws IOException {
    Oscd.in(folder, "search -n 5 -s 3 --kind almost-orthogonal --good -o @good.txt");
    Oscd.in(folder, "construct greene-kleitman -n 5 --with-complement -o @pair.scd.gz");
    Oscd.in(folder, "construct jordan -n 6 --necklaces -o @n6.txt");
    Files.writeString(
        folder.resolve("n8.txt"),
        """
        [[[{1,5}, {1,2,5}, {1,2,3,5}, {1,2,3,5,6}, {1,2,3,5,6,7}]],
         [[{1,5}, {1,2,5}, {1,2,5,7}, {1,2,3,5,6}, {1,2,3,5,6,7}]]]
        """);
    Files.writeString(folder.resolve("invalid.txt"), "[[['00', '10', '11']]]");
    Files.writeString(folder.resolve("broken.txt"), "[[['00', '10'");
    Files.writeString(folder.resolve("twice.txt"), "0 1\n\n0 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | Commands:              | --help
          0 | --time-limit           | search --help
          2 | Did you mean           | serach
          2 | Missing required       | search -n 5
          2 | is not one of          | search -n 5 -s 2 --kind disjoint
          2 | of [staged, at-once]   | search -n 5 -s 2 --good --engine paper --schedule x
          0 | 2 good almost-orth     | search -n 5 -s 2 --good --engine paper --schedule AT_ONCE -o -
          2 | at least 1             | search -n 0 -s 1 --kind edge-disjoint
          2 | can be good            | search -n 5 -s 2 --kind edge-disjoint --good
          2 | not a time             | search -n 5 -s 2 --kind edge-disjoint --time-limit soon
          2 | number of threads      | search -n 5 -s 2 --kind edge-disjoint --threads 0
          2 | no such file or folder | search -n 21 -s 11 --kind edge-disjoint -o @no/file.txt
          2 | GB                     | search -n 40 -s 2 --kind edge-disjoint
          2 | takes n from 1 to 13   | search -n 14 -s 2 --kind edge-disjoint --engine paper
          2 | no such file           | search -n 5 -s 2 --kind edge-disjoint --solver @missing.so
          2 | not take --solver      | search -n 5 -s 2 --kind edge-disjoint --solver sat4j --engine matching
          2 | both want              | search -n 5 -s 2 --kind edge-disjoint --json -o -
          2 | a prime p              | search -n 9 -s 2 --kind edge-disjoint --rotate 9
          2 | writes no proofs       | search -n 4 -s 3 --kind almost-orthogonal --solver sat4j --proof @p
          2 | the same file          | search -n 5 -s 2 --kind edge-disjoint --checkpoint @same -o @same
          1 | b_n = 6                | search -n 11 -s 7 --kind edge-disjoint
          1 | unsatisfiable          | search -n 4 -s 3 --kind almost-orthogonal
          3 | the matching engine    | search -n 10 -s 6 --kind edge-disjoint --engine paper
          3 | time limit             | search -n 4 -s 3 --kind almost-orthogonal --engine layered --time-limit 0.2s
          0 | [[['0', '1']]]         | search -n 1 -s 1 --kind edge-disjoint -o -
          0 | path with              | verify @good.txt --good
          0 | path with              | verify @good.txt --kind good
          0 | 3 good almost-orth     | search -n 5 -s 3 --kind good -o -
          0 | 3 good almost-orth     | search -n 5 -s 3 --good -o -
          2 | Missing required       | search -n 5 -s 3
          0 | 1-2                    | verify @pair.scd.gz
          1 | both hold 00000 and    | verify @good.txt --kind orthogonal
          1 | 01 is in no chain      | verify @invalid.txt
          0 | both hold 0 and 1      | verify @twice.txt
          2 | line 1, column 14      | verify @broken.txt
          2 | no such file           | verify @missing.txt
          2 | is a folder            | verify @
          0 | automorphisms          | verify @good.txt @pair.scd.gz --kind edge-disjoint
          1 | invalid.txt            | verify @invalid.txt @good.txt
          2 | 01 is in no chain      | verify @missing.txt @invalid.txt
          0 | the same               | compare @good.txt @good.txt
          1 | (5, 3) in one          | compare @good.txt @pair.scd.gz
          2 | only families of SCDs  | compare @invalid.txt @invalid.txt
          0 | oscd-compact 1         | convert @good.txt --format compact -o -
          1 | 01 is in no chain      | convert @invalid.txt -o -
          2 | not prime              | construct gks -n 9
          2 | not one of necklaces   | construct greene-kleitman -n 5 --necklaces
          2 | cannot hold chains     | construct gks -n 5 --necklaces -o @n5.scd
          0 | 2 almost-orthogonal    | unroll @n6.txt --with-complement --kind almost-orthogonal -o -
          1 | 2 is <10001000> <11001 | unroll @n8.txt -n 8 -o -
          1 | as those of Q_8        | unroll @n8.txt -n 8 -o -
          1 | not symmetric in N_7   | unroll @n8.txt -o -
          2 | element beyond 5       | unroll @n8.txt -n 5 -o -
          1 | is not unrolled from   | unroll @pair.scd.gz --inverse -o -
          0 | Q_10                   | product @good.txt @good.txt --kind almost-orthogonal -o @product.txt
          1 | factor 2               | product @good.txt @twice.txt --kind edge-disjoint -o -
          0 | wrote                  | orthogonalize @good.txt -o @orthogonal.txt
          1 | not almost-orthogonal  | orthogonalize @twice.txt -o -
          0 | <svg                   | draw @good.txt -o -
          0 | tikzpicture            | draw --necklaces 6 --reduced --tikz -o -
          0 | wrote                  | draw @good.txt -o @good.svg
          2 | either                 | draw -o -
          0 | {1,2,4}                | draw @n6.txt --style necklaces --reduced -o -
          1 | nor unrolled from one  | draw @pair.scd.gz --style necklaces -o -
          0 | 3: chains of necklaces | draw @good.txt --style table --members 3 -o -
          2 | not as .png            | draw @good.txt -o @good.png
          2 | from 1 to 3, not 4     | draw @good.txt --members 1,4 -o -
          2 | allow it more width    | draw @good.txt --style table --width 100 -o -
          0 | >{1,3}<                | draw @good.txt --labels sets --panels --columns 3 -o -
          0 | cannot fit on one page | draw @good.txt --panels --columns 1 --height 200 -o @tall.tikz
          0 | no room for their      | draw --necklaces 10 --width 100 -o @narrow.svg
          1 | 01 is in no chain      | draw @invalid.txt -o -
          2 | at least 1, not 0      | draw @good.txt --columns 0 -o -
          2 | table has no overlay   | draw @good.txt --style table --overlay -o -
          0 | p cnf 288              | cnf -n 7 -s 4 --kind almost-orthogonal
          2 | single formula         | cnf -n 7 -s 4 --kind almost-orthogonal --engine matching
          2 | 'oscd cnf' wrote       | decode @good.txt @good.txt
          2 | would be lost          | draw @good.txt -o @good.txt
          2 | would be lost          | orthogonalize @good.txt -o @./good.txt
          2 | would be lost          | decode @good.txt @twice.txt -o @twice.txt
          2 | names no file          | convert @good.txt -o @folder/
          2 | need a file            | search -n 4 -s 3 --kind almost-orthogonal --proof -
          2 | needs --pairs          | search -n 5 -s 2 --kind edge-disjoint --pairing reflection
          1 | unsatisfiable          | search -n 4 -s 3 --kind almost-orthogonal --pairs 0
          0 | [[['00000'             | convert @good.txt -o /dev/stdout
          0 | --time-limit           | help search
          0 | usable: sat4j          | solvers
          """)
  void exitCodesAndMessages(int code, String message, String line) {
    Oscd result = Oscd.in(folder, line);
    assertThat(result.out() + result.err()).contains(message).doesNotContain("\tat ", "Exception");
    assertThat(result.code()).isEqualTo(code);
  }

  @Test
  void theSummaryNamesACommandThatGivesTheSameBytes() throws IOException {
    Map<String, String> summary =
        Oscd.in(
                folder,
                "search -n 9 -s 4 --kind edge-disjoint --solver sat4j --seed 8 --json -o"
                    + " @first.txt")
            .json();
    assertThat(summary)
        .containsEntry("/outcome", "found")
        .containsEntry("/engine", "layered")
        .containsEntry("/solver", "sat4j-2.3.6")
        .containsKeys("/variables", "/clauses", "/searchSeconds");
    assertThat(folder.resolve("first.txt"))
        .hasContent(
            Oscd.in(folder, summary.get("/repeat").substring("oscd ".length()) + " -o -").out());
  }

  @Test
  void verifyReadsStandardInputAndGivesWitnessesInJson() throws IOException {
    Oscd result = Oscd.withInput("0 1\n\n0 1", "verify", "-", "--kind", "edge-disjoint", "--json");
    assertThat(result.code()).isEqualTo(1);
    assertThat(result.json())
        .containsEntry("/scds/holds", "true")
        .containsEntry("/edgeDisjoint/chains/1/decomposition", "2")
        .containsEntry("/edgeDisjoint/sets/1", "1");
  }

  @Test
  void compareGivesTheMapCountedFromOne() throws IOException {
    Files.writeString(folder.resolve("q3.txt"), "000 100 110 111\n010 011\n001 101\n");
    Oscd result =
        Oscd.withInput(
            "000 010 011 111\n001 101\n100 110\n", Oscd.words("compare @q3.txt - --json", folder));
    assertThat(result.json())
        .containsEntry("/same", "true")
        .containsEntry("/elements/0", "2")
        .containsEntry("/elements/2", "1")
        .containsEntry("/complemented", "false")
        .containsEntry("/decompositions/0", "1");
    assertThat(Oscd.in(folder, "verify @q3.txt --json").json())
        .containsEntry("/automorphisms", "2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"authors", "json", "sets", "lines"})
  void chainsOfNecklacesAreReadBackInEachFormat(String format) {
    for (int n = 1; n <= 6; n++) {
      String necklaces =
          Oscd.in(folder, "construct jordan --necklaces -o - --format " + format + " -n " + n)
              .out();
      String cube = Oscd.withInput(necklaces, "unroll", "-", "-o", "-").out();
      Oscd.in(folder, "construct jordan -o @jordan.txt -n " + n);
      assertThat(Oscd.withInput(cube, Oscd.words("compare - @jordan.txt", folder)).out())
          .as("n = %d", n)
          .startsWith("the same");
    }
  }
}
