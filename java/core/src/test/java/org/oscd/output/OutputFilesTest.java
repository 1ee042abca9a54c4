package org.oscd.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
