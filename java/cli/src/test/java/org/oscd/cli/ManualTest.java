package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.oscd.catalogue.Knowledge;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;

/** Holds the manual's tables and commands to the program. */
final class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("oscd.root"));

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  @ParameterizedTest
  @EnumSource
  void theReadmeShowsWhereTheBoundIsReached(Kind kind) throws IOException {
    String known = ranges(n -> Knowledge.ALL.largest(n, kind, false) == Cube.bound(n));
    String inPaper = ranges(n -> Knowledge.inPaper(n, kind) == Cube.bound(n));
    assertThat(Files.readAllLines(ROOT.resolve("README.md")))
        .contains(line(List.of(kind.toString(), known, inPaper)));
  }

  /** Lists the dimensions that pass a test, as in "1-3, 5" but with a dash. */
  private static String ranges(IntPredicate holds) {
    StringJoiner ranges = new StringJoiner(", ");
    for (int n = 1; n <= 40; n++) {
      int first = n;
      while (holds.test(n)) {
        n++;
      }
      if (n > first) {
        ranges.add(n == first + 1 ? "" + first : first + "\u2013" + (n - 1));
      }
    }
    return ranges.toString();
  }

  @Test
  void theRecordsShowTheKnownThresholds() throws IOException {
    List<String> sizes =
        IntStream.iterate(
                3, s -> Knowledge.ALL.threshold(s, Kind.EDGE_DISJOINT).isPresent(), s -> s + 1)
            .mapToObj(String::valueOf)
            .toList();
    List<String> expected = new ArrayList<>(List.of("| s " + line(sizes)));
    for (Kind kind : Kind.values()) {
      expected.add(
          "| "
              + kind
              + " "
              + line(
                  sizes.stream()
                      .map(s -> Knowledge.ALL.threshold(Integer.parseInt(s), kind))
                      .map(from -> from.isPresent() ? "" + from.getAsInt() : "-")
                      .toList()));
    }
    assertThat(Files.readAllLines(ROOT.resolve("docs/records.md"))).containsSubsequence(expected);
  }

  /** Commands that name no output would write into the checkout, and are left out. */
  @Test
  void theExamplesOfTheCommandsRunInOrder(@TempDir Path folder) throws IOException {
    List<String> lines =
        Files.readAllLines(ROOT.resolve("docs/commands.md")).stream()
            .filter(line -> line.matches("oscd ((verify|compare|table|chain)\\b.*|.* -o .*)"))
            .toList();
    assertThat(lines).hasSizeGreaterThan(15);
    for (String line : lines) {
      Oscd result =
          Oscd.in(
              folder,
              line.substring("oscd ".length())
                  .replace("'", "")
                  .replaceAll(" ([\\w-]+\\.)", " @$1"));
      assertThat(result.code()).as("%s: %s", line, result.err()).isZero();
    }
  }
}
