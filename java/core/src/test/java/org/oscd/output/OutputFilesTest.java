package org.oscd.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class OutputFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("family.txt"), "old");
    assertThatThrownBy(
            () ->
                OutputFiles.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContainingAll("family.txt", "free some space");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("family.txt");
  }

  /** Starts to write a file, says so, and then waits in the middle until it is ended. */
  static final class StuckWriter {
    public static void main(String[] args) {
      OutputFiles.write(
          Path.of(args[0]),
          out -> {
            out.write(new byte[1 << 20]);
            System.out.println("writing");
            System.in.read();
          });
    }
  }

  @ParameterizedTest
  @CsvSource({"TERM, 1", "KILL, 2"})
  void aSignalDuringAWriteKeepsTheOldFile(String signal, int filesLeft) throws Exception {
    Path file = Files.writeString(folder.resolve("family.txt"), "old");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process writer =
        new ProcessBuilder(java, "-cp", classes, StuckWriter.class.getName(), file.toString())
            .start();
    assertThat(writer.inputReader(UTF_8).readLine()).isEqualTo("writing");
    new ProcessBuilder("kill", "-" + signal, String.valueOf(writer.pid())).start().waitFor();
    assertThat(writer.waitFor()).isGreaterThan(128);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(filesLeft);
  }

  @Test
  void aLinkIsWrittenThrough() throws IOException {
    Path file = Files.writeString(folder.resolve("family.txt"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    OutputFiles.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
  }

  @Test
  void aReplacedFileKeepsItsPermissionsAndADanglingLinkItsTarget() throws IOException {
    Path file = folder.resolve("family.txt");
    OutputFiles.write(
        Files.createSymbolicLink(folder.resolve("link"), file), out -> out.write('x'));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    OutputFiles.write(file, out -> out.write('y'));
    assertThat(Files.getPosixFilePermissions(file)).hasSize(2);
  }

  @Test
  void unwritablePathsAreRefused() {
    assertThatThrownBy(() -> requireWritable(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> requireWritable(folder.resolve("no/file")))
        .hasMessageContaining("no such file or folder");
    assertThatThrownBy(() -> requireWritable(folder.resolve("x".repeat(300))))
        .hasMessageContaining("too long");
  }

  @Test
  void aNewFileTakesTheFirstFreeName() throws IOException {
    Path taken = Files.writeString(folder.resolve("Q5.txt"), "old");
    Path written = OutputFiles.writeNew(folder + "/Q5", ".txt", out -> out.write('x'));
    assertThat(written).hasFileName("Q5_2.txt").hasContent("x");
    assertThat(taken).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aProofIsNotCompressed() {
    OutputFiles.requireWritable(folder.resolve("f.cnf.gz"), FileType.FORMULA);
    assertThatThrownBy(
            () -> OutputFiles.requireWritable(folder.resolve("f.drat.gz"), FileType.PROOF))
        .hasMessageContaining("a proof is not compressed");
  }

  private static void requireWritable(Path file) {
    OutputFiles.requireWritable(file, FileType.FAMILY);
  }
}
