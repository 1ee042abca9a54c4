package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.format.FamilyFiles;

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
