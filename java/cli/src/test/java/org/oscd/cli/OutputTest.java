package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.format.FamilyFiles;
import org.oscd.format.Format;

/** The formats that are written, and the names that choose them. */
final class OutputTest {
  private static final String Q2 = "[[['00', '10', '11'], ['01']], [['00', '01', '11'], ['10']]]\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          json  | [[["00", "10", "11"],~  ["01"]],~ [["00", "01", "11"],~  ["10"]]]~
          sets  | [[[[], [1], [1, 2]],~  [[2]]],~ [[[], [2], [1, 2]],~  [[1]]]]~
          lines | 00 10 11~01~~00 01 11~10~
          """)
  void eachFormatIsAsDocumented(String format, String expected) {
    assertThat(Oscd.withInput(Q2, "convert", "-", "-o", "-", "--format", format).out())
        .isEqualTo(expected.replace('~', '\n'));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "COMPACT")
  void theEstimateOfAFilesSizeIsWithinOnePercent(Format format) throws IOException {
    Oscd.in(folder, "build -n 12 -s 2 --kind edge -o @f --format " + format);
    Path file = folder.resolve("f");
    assertThat(OutputOptions.spelledOutBytes(FamilyFiles.read(file), format))
        .isCloseTo(Files.size(file), withinPercentage(1));
  }

  @Test
  void aFileOfOver100MegabytesIsAnnouncedBeforeItIsWritten() {
    // Each member of Q_16 takes 1.34 MB, and the write itself fails at once.
    Decomposition scd = Classical.GREENE_KLEITMAN.of(16);
    OutputOptions output = new OutputOptions();
    output.file = folder.resolve("missing/f.txt");
    for (int members : new int[] {74, 75}) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Streams streams = new Streams(System.in, System.out, new PrintStream(err, true, UTF_8));
      Family family = new Family(16, Collections.nCopies(members, scd));
      assertThatThrownBy(() -> output.write(streams, family, Kind.EDGE_DISJOINT, ""))
          .hasMessageContaining("no such file");
      assertThat(err.toString(UTF_8))
          .matches(members == 74 ? "" : "oscd: writing about 100 MB .*\\.scd.*\n");
    }
  }

  @Test
  void whatIsWrittenIsReadBack() {
    for (int n : List.of(1, 2, 11)) {
      Oscd.in(folder, "construct greene-kleitman -n " + n + " -o @plain.txt");
      for (String format : List.of("authors", "json", "sets", "lines")) {
        for (String name : List.of("f", "f.gz", "f.xz", "f.bz2")) {
          assertThat(
                  Oscd.in(folder, "convert @plain.txt --format " + format + " -o @" + name).code())
              .isZero();
          assertThat(FamilyFiles.read(folder.resolve(name)))
              .isEqualTo(FamilyFiles.read(folder.resolve("plain.txt")));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"gzip, gz", "xz, xz", "bzip2, bz2"})
  void theUsualProgramsReadOursAndWeReadTheirs(String program, String suffix) throws Exception {
    Oscd.needs(program, Oscd.isInstalled(program));
    Oscd.withInput(Q2, Oscd.words("convert - -o @f.JSON." + suffix, folder));
    assertThat(tool(program, "-d", "f.JSON." + suffix)).isZero();
    assertThat(new Oscd(0, Files.readString(folder.resolve("f.JSON")), "").json())
        .containsEntry("/1/0/1", "01");
    assertThat(tool(program, "-9", "f.JSON")).isZero();
    assertThat(Oscd.in(folder, "convert @f.JSON." + suffix + " -o -").out()).isEqualTo(Q2);
  }

  private int tool(String... command) throws IOException, InterruptedException {
    return new ProcessBuilder(command).directory(folder.toFile()).start().waitFor();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          search -n 11 -s 6 --kind edge-disjoint -o @f.svg  | makes a picture of it
          search -n 11 -s 6 --kind edge-disjoint -o @f.cnf.xz | not as .cnf
          convert @absent -o @f.txt.zst                     | compress with .gz, .xz or .bz2
          convert @absent -o @f.tar.gz                      | makes no .tar
          convert @absent -o @f.CSV                         | not as .csv
          convert @absent -o @f.json --format lines         | the lines format is not JSON
          """)
  void aNameThatPromisesSomethingElseIsRefusedBeforeAnyWork(String line, String message) {
    Oscd result = Oscd.in(folder, line);
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(result.code()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }
}
