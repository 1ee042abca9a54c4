package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.catalogue.Knowledge;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.Search;

final class SearchCommandTest {
  private static final String SMALL = "search -n 5 -s 3 --kind almost-orthogonal ";
  private static final String HARD =
      "search -n 8 -s 5 --kind almost-orthogonal --engine exact --json ";

  @TempDir Path folder;

  @Test
  void aUsersTextIsPrintedAsItIs() {
    String file = folder.resolve("the setting sun.scd").toString();
    assertThat(Oscd.run("search", "-n", "3", "-s", "2", "--kind", "good", "-o", file).err())
        .contains("wrote " + file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--count 0 | at least 1",
        "--count some | a number of families or 'all'",
        "--count all --engine matching | only the exact engine",
        "--count 2 --checkpoint @c | does not go with --count",
        "--group-to 1 | --group-to needs the generators of a group in --group",
        "--group (1,2) --group-to 6 | a level from 0 to 5",
        "--count-only -o @f | writes no files",
        "--schedule at-once | does not take --schedule",
        "--schedule never --engine paper | never",
        "--solver-option nonsense=1 | nonsense",
        "--engine matching --trace @t | uses no solver",
        "--trace - | need a file",
        "--trace @t -o @t | would be lost",
        "--proof @p --trace @p.cnf | would be lost",
        "--extend @f -o @f | would be lost",
        "--extend @missing | missing"
      })
  void optionsThatDoNotFitAreRefused(String options, String cause) {
    Oscd result = Oscd.in(folder, SMALL + options);
    assertThat(result.err()).contains(cause);
    assertThat(result.code()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "--engine paper --solver sat4j --seed 4, staged",
    "--engine paper --schedule at-once --solver cadical --solver-option stabilize=0 --seed 4,"
        + " stabilize=0",
    "--engine exact --extend @two.txt --seed 4, two.txt"
  })
  void theRepeatLineRepeats(String options, String part) throws IOException {
    Oscd.needs("cadical", SolverLibrary.whyUnusable("cadical").isEmpty());
    Oscd.in(folder, "search -n 7 -s 2 --kind edge-disjoint -o @two.txt");
    String repeat =
        requireNonNull(
            Oscd.in(folder, "search -n 7 -s 3 --kind edge-disjoint --json -o @a.txt " + options)
                .json()
                .get("/repeat"));
    assertThat(repeat).contains(part);
    assertThat(Oscd.in(folder, repeat.substring("oscd ".length()) + " -o @b.txt").code()).isZero();
    assertThat(folder.resolve("b.txt")).hasSameBinaryContentAs(folder.resolve("a.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"layered", "paper", "exact"})
  void everySatEngineRunsOnAProgram(String engine) throws IOException {
    Path program =
        Arrays.stream(System.getenv("PATH").split(":", -1))
            .map(each -> Path.of(each, "cadical"))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(null);
    Oscd.needs("cadical", program != null);
    Oscd result =
        Oscd.in(folder, SMALL + "--json -o @a.txt --engine " + engine + " --solver " + program);
    assertThat(result.json()).as(result.err()).containsEntry("/outcome", "found");
  }

  @Test
  void familiesGetNumberedFiles() throws IOException {
    Oscd result =
        Oscd.in(folder, "search -n 4 -s 1 --kind edge-disjoint --count all --json -o @q4.scd.gz");
    assertThat(result.json())
        .containsEntry("/complete", "true")
        .containsEntry("/labelled", "240")
        .containsEntry("/count", "7")
        .containsEntry("/files/6", folder + "/q4_7.scd.gz");
    assertThat(folder.toFile().list()).hasSize(7);
    assertThat(Oscd.in(folder, "compare @q4_1.scd.gz @q4_7.scd.gz").code()).isEqualTo(1);
  }

  @Test
  void aRefutedExtensionSpeaksOfTheFileAndNotOfTheCube() {
    Oscd.in(folder, "search -n 6 -s 3 --kind almost-orthogonal -o @three.txt");
    Oscd result = Oscd.in(folder, "search -n 6 -s 4 --kind almost-orthogonal --extend @three.txt");
    assertThat(result.err().lines())
        .last()
        .asString()
        .contains("three.txt cannot be extended to 4")
        .doesNotContain("there are no");
    assertThat(result.code()).isEqualTo(1);
  }

  @Test
  void aTraceHoldsEveryCall() throws IOException {
    Oscd result = Oscd.in(folder, SMALL + "--engine paper --trace @t.icnf --json -o @a.txt");
    List<String> lines = Files.readAllLines(folder.resolve("t.icnf"));
    assertThat(lines)
        .startsWith("p inccnf")
        .contains("c answer satisfiable")
        .anyMatch(line -> line.matches("a( -?[1-9][0-9]*)+ 0"));
    assertThat(result.json())
        .containsEntry(
            "/clauses",
            String.valueOf(lines.stream().filter(line -> line.matches("-?[0-9].*")).count()));
  }

  @Test
  @Tag("slow")
  void aSignalAfterASignOfLifeGivesTheFiguresSoFar() throws Exception {
    Process process = Oscd.process(folder, List.of(), HARD + "--threads 1").start();
    BufferedReader err = process.errorReader(UTF_8);
    // On a slow machine the first sign of life may come while the solver still gets its clauses.
    assertThat(
            err.lines()
                .map(line -> line.strip().split(" +", -1))
                .anyMatch(
                    cells ->
                        cells[cells.length - 1].equals("solving") && cells[6].matches("[1-9]\\d*")))
        .isTrue();
    process.toHandle().destroy();
    String rest = err.lines().collect(Collectors.joining("\n"));
    Oscd result = Oscd.await(process);
    assertThat(result.code()).isEqualTo(143);
    assertThat(rest).contains("interrupted", "last heard of at formula", " conflicts");
    Map<String, String> json = result.json();
    assertThat(json).containsEntry("/outcome", "undecided");
    assertThat(Double.parseDouble(json.get("/solverSeconds"))).isPositive();
    assertThat(Long.parseLong(json.get("/conflicts"))).isPositive();
  }

  @Test
  void theLineTheNoteAndTheJsonSayWhereAGroupHolds() throws IOException {
    Oscd result =
        Oscd.in(
            folder, "search -n 9 -s 5 --kind edge --group (1,2,3,4,5,6,7,8,9) --json -o @g.scd");
    assertThat(result.err()).containsPattern("found and verified.*holds on levels 4 to 5 only");
    assertThat(folder.resolve("g.scd")).content().containsPattern("note .*levels 4 to 5 only");
    assertThat(result.json())
        .containsEntry("/groupLevels/0", "4")
        .containsEntry("/groupLevels/1", "5");
  }

  @Test
  void withoutASizeTheLargestKnownFamilyIsSought() throws IOException {
    Oscd result = Oscd.in(folder, "search -n 6 --kind almost-orthogonal --json -o @a.txt");
    assertThat(result.err()).contains("searching for 3 almost-orthogonal SCDs of Q_6, the largest");
    assertThat(result.json()).containsEntry("/s", "3").containsEntry("/outcome", "found");
  }

  @Test
  void withoutASizeTheOptionsAreThoseThatFoundIt() throws IOException {
    Oscd result =
        Oscd.in(
            folder, "search -n 19 --kind good --json --time-limit 1ms --checkpoint @c -o @a.txt");
    Search recorded =
        Search.parse(
            Knowledge.ALL
                .recipe(new Problem(19, 10, Kind.ALMOST_ORTHOGONAL, true))
                .orElseThrow()
                .entry()
                .orElseThrow()
                .command());
    assertThat(result.json())
        .containsEntry("/repeat", recorded.timeLimit(Duration.ofNanos(1)).run().command());
    assertThat(result.err())
        .contains("no layer was finished, so there is no " + folder.resolve("c"));
  }

  @Test
  void extendingNeedsNoSizes() throws IOException {
    Oscd.in(folder, "search -n 7 -s 2 --kind edge -o @two.txt");
    assertThat(Oscd.in(folder, "search --kind edge --extend @two.txt --json -o @three.txt").json())
        .containsEntry("/n", "7")
        .containsEntry("/s", "3");
  }

  @Test
  void anOpenOrRefutedCaseIsNamedFirst() {
    assertThat(Oscd.in(folder, "search -n 4 -s 3 --kind good -o @a.txt").err())
        .containsPattern("(?s)it is known that there are no 3 good.*built");
    assertThat(Oscd.in(folder, "search -n 25 -s 13 --kind good --time-limit 1ms -o @a.scd").err())
        .startsWith("oscd: no 13 good almost-orthogonal SCDs of Q_25 are on record");
    assertThat(Oscd.in(folder, SMALL + "-o @a.txt").err()).doesNotContain("known", "open");
  }

  @Test
  void countingAloneWritesNothing() throws IOException {
    Oscd result = Oscd.in(folder, "search -n 4 -s 1 --kind edge --count-only --json");
    assertThat(result.json()).containsEntry("/count", "7").containsEntry("/labelled", "240");
    assertThat(result.err()).doesNotContain("wrote").contains("--threads 1 --count-only");
  }

  @Test
  void theHelpOfCnfNamesOnlyItsOwnEngines() {
    assertThat(Oscd.run("cnf", "--help").out())
        .contains("paper, exact")
        .doesNotContain("matching", "layered");
  }
}
