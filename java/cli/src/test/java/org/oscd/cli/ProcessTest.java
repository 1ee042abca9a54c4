package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.format.FamilyFiles;

/**
 * What only a process of its own shows: signals, streams, memory, locales and the working folder.
 */
final class ProcessTest {
  private static final String SMALL = "search -n 7 -s 4 --kind edge-disjoint";

  @TempDir Path folder;

  private Oscd run(String line, String... javaOptions) throws Exception {
    return Oscd.await(Oscd.process(folder, List.of(javaOptions), line).start());
  }

  private static void signal(Process process, String name) throws Exception {
    new ProcessBuilder("kill", "-" + name, "" + process.pid()).start().waitFor();
  }

  @Test
  void defaultNamesNeverReplaceAFile() throws Exception {
    Path earlier = Files.writeString(folder.resolve("Q7_4_edge.txt"), "earlier");
    assertThat(run(SMALL).code()).isZero();
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("Q7_4_edge.txt", "Q7_4_edge_2.txt");
  }

  @ParameterizedTest
  @CsvSource({"TERM, 143", "KILL, 137"})
  void aSignalDuringASolveLeavesNothing(String name, int code) throws Exception {
    Process process =
        Oscd.process(
                folder,
                List.of(),
                "search -n 8 -s 5 --kind almost-orthogonal --engine exact -o out.txt")
            .start();
    BufferedReader err = process.errorReader(UTF_8);
    assertThat(err.lines().anyMatch(line -> line.contains("built"))).isTrue();
    signal(process, name);
    assertThat(process.waitFor()).isEqualTo(code);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSignalSaysHowToGoOnFromACheckpoint() throws Exception {
    // There are no such SCDs, so this goes on for ever. Its first layer can be solved.
    Process process =
        Oscd.process(
                folder,
                List.of(),
                "search -n 6 -s 4 --kind good --engine matching --threads 1 --checkpoint c")
            .start();
    BufferedReader err = process.errorReader(UTF_8);
    assertThat(err.lines().anyMatch(line -> line.contains("levels 1,5"))).isTrue();
    signal(process, "TERM");
    assertThat(err.lines())
        .contains("oscd: the finished layers are kept in c; run the same command to go on");
    assertThat(process.waitFor()).isEqualTo(143);
  }

  @Test
  void aClosedPipeIsAnError() throws Exception {
    Process process = Oscd.process(folder, List.of(), "construct jordan -n 16 -o -").start();
    process.getInputStream().close();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .startsWith("oscd: cannot write to standard output")
        .hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void aFullDiskLosesNoFamily() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    Oscd result = run(SMALL + " -o /dev/full", "-Djava.io.tmpdir=" + folder);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("free some space", "the family is safe in");
    assertThat(FamilyFiles.read(folder.toFile().listFiles()[0].toPath()).size()).isEqualTo(4);
  }

  @Test
  void workPastTheMemoryIsRefusedWithTheEstimate() throws Exception {
    Files.writeString(
        folder.resolve("huge.scd"), "oscd-compact 2\ndimension 29\nmembers 15\nrotate 29\n");
    for (String line :
        List.of(
            "verify huge.scd",
            "search -n 28 -s 15 --kind edge-disjoint",
            "build -n 25 -s 4 --kind edge-disjoint")) {
      Oscd result = run(line, "-Xmx256m");
      assertThat(result.err()).containsPattern("needs about \\d+ MB").hasLineCount(1);
      assertThat(result.code()).isEqualTo(2);
    }
  }

  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    Oscd result = run("chain -n 23 -s 12 --kind edge-disjoint " + "0".repeat(23), "-Xmx16m");
    assertThat(result.err()).contains("out of memory", "-Xmx").hasLineCount(1);
    assertThat(result.code()).isEqualTo(2);
  }

  @Test
  void aForeignSolverCannotPrintIntoTheData() throws Exception {
    Oscd result = run(SMALL + " -o - --solver " + Oscd.fixture("liar"));
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("c chatter", "wrong model");
    assertThat(result.code()).isEqualTo(2);
  }

  @Test
  void withNoUsableFolderForNativeCodeTheSearchRunsOnSat4j() throws Exception {
    Oscd.fixture("liar");
    Path notAFolder = Files.createFile(folder.resolve("file"));
    Oscd result = run(SMALL + " --engine layered --json -o out.txt", "-Djna.tmpdir=" + notAFolder);
    assertThat(result.err()).containsOnlyOnce("using the slower Sat4j");
    assertThat(result.json()).containsEntry("/solver", "sat4j-2.3.6");
  }

  @Test
  void turkishLettersAndDecimalCommasChangeNoTableOrPicture() {
    Locale usual = Locale.getDefault();
    for (String line : List.of("table --max-n 7", "draw --necklaces 5 --labels BITS -o -")) {
      String expected = Oscd.in(folder, line).out();
      try {
        Locale.setDefault(Locale.forLanguageTag("tr"));
        assertThat(Oscd.in(folder, line).out()).isNotEmpty().isEqualTo(expected);
      } finally {
        Locale.setDefault(usual);
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"tr", "de"})
  void theLocaleChangesNothing(String language) throws Exception {
    Oscd result =
        run(
            SMALL + " --engine matching --time-limit 99.5s --json -o out.txt",
            "-Duser.language=" + language);
    assertThat(result.json()).containsEntry("/engine", "matching");
    assertThat(result.err()).containsPattern(" \\d+\\.\\d{3} ");
    for (String line : List.of("table --max-n 7", "draw out.txt -o -", "solvers")) {
      assertThat(run(line, "-Duser.language=" + language).out()).isEqualTo(run(line).out());
    }
  }
}
