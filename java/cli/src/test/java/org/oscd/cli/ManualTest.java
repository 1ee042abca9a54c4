package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oscd.catalogue.Knowledge;
import org.oscd.cube.Kind;

/** Holds the manual's tables and commands to the program. */
final class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("oscd.root"));

  /** Returns the rows of the Markdown tables whose first heading is a word, each as its cells. */
  private static List<List<List<String>>> tables(String page, String firstHeading)
      throws IOException {
    return Pattern.compile("(?m)^\\| " + firstHeading + " \\| \\d.*\n(\\|.*\n)+")
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(
            table ->
                table
                    .group()
                    .lines()
                    .filter(line -> !line.contains("--"))
                    .map(
                        line ->
                            Arrays.stream(line.substring(1, line.lastIndexOf('|')).split("\\|", -1))
                                .map(String::strip)
                                .toList())
                    .toList())
        .toList();
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  @Test
  void theReadmeShowsWhatIsKnownWithWhatIsBeyondThePaperInBold() throws IOException {
    Map<String, String> json = Oscd.run("table", "--max-n", "40", "--json").json();
    Set<String> shown = new HashSet<>();
    for (List<List<String>> table : tables("README.md", "n")) {
      List<String> dimensions = table.get(0).subList(1, table.get(0).size());
      int kind = 0;
      for (List<String> row : table.subList(1, table.size())) {
        String label = row.get(0);
        boolean paper = label.contains("paper");
        if (!paper && !label.equals("b_n")) {
          kind = Arrays.asList(Kind.values()).indexOf(Converters.named(Kind.values(), label));
          dimensions.forEach(n -> shown.add(label + n));
        }
        List<String> expected = new ArrayList<>(List.of(label));
        for (String n : dimensions) {
          String at = "/dimensions/" + (3 * (Integer.parseInt(n) - 1) + kind) + "/";
          String known = json.get(at + "known");
          expected.add(
              label.equals("b_n")
                  ? json.get(at + "bound")
                  : paper
                      ? json.get(at + "paper")
                      : known.equals(json.get(at + "paper")) ? known : "**" + known + "**");
        }
        assertThat(line(row)).isEqualTo(line(expected));
      }
    }
    assertThat(shown).hasSizeGreaterThanOrEqualTo(3 * 25);
  }

  @Test
  void theRecordsShowTheKnownThresholds() throws IOException {
    List<List<String>> table = tables("docs/records.md", "s").get(0);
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
    assertThat(table.stream().map(ManualTest::line)).containsExactlyElementsOf(expected);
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
