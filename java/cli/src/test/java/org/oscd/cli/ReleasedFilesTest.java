package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.format.FamilyFiles;

/** Files that release 0.1.0 wrote. They must never be written anew. */
final class ReleasedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/release-0.1.0");

  @ParameterizedTest
  @ValueSource(strings = {"family.scd", "family.txt"})
  void aFamilyIsReadAsThatReleaseReadIt(String name) throws IOException {
    assertThat(Oscd.in(FOLDER, "verify --kind good @" + name).code()).isZero();
    assertThat(Oscd.in(FOLDER, "convert -o - @" + name).out())
        .isEqualTo(Files.readString(FOLDER.resolve("family.txt")));
  }

  @Test
  void itsNoteIsKept() {
    assertThat(FamilyFiles.readContents(FOLDER.resolve("family.scd")).notes())
        .singleElement()
        .asString()
        .startsWith("oscd search -n 5 -s 3");
  }

  @Test
  void anAnswerToItsFormulaDecodesToTheSameFamily() throws IOException {
    Oscd decoded = Oscd.in(FOLDER, "decode @exact.cnf @exact.answer -o -");
    assertThat(decoded.out())
        .as(decoded.err())
        .isEqualTo(Files.readString(FOLDER.resolve("exact.txt")));
  }
}
