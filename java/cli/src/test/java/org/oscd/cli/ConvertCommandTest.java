package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ConvertCommandTest {
  /** Two SCDs of Q_2, and between them a member that lacks a set. */
  private static final String FAMILY =
      "[[['00', '10', '11'], ['01']], [['00', '10', '11']], [['10'], ['00', '01', '11']]]";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --members 3,1            | 0 | [[['10'], ['00', '01', '11']], [['00', '10', '11'], ['01']]]
          --members 1 --complement | 0 | [[['00', '01', '11'], ['10']]]
          --members 2              | 1 | as they stand after --members 2
          --complement             | 1 | 10 is in no chain of decomposition 2
          --members 0              | 2 | numbers from 1 to 3, not 0
          --members 1,4            | 2 | numbers from 1 to 3, not 4
          --members 1,3,1          | 2 | names 1 more than once
          """)
  void membersAreChosenAndComplemented(String options, int code, String text) {
    Oscd result = Oscd.withInput(FAMILY, Oscd.words("convert - -o - " + options, folder));
    assertThat(result.code()).isEqualTo(code);
    assertThat(code == 0 ? result.out() : result.err()).contains(text);
  }

  @Test
  void noMemberIsLostByConvertingInPlace() throws IOException {
    Path file = Files.writeString(folder.resolve("f.txt"), FAMILY);
    assertThat(Oscd.in(folder, "convert @f.txt --members 1 -o @f.txt").code()).isEqualTo(2);
    assertThat(file).hasContent(FAMILY);
  }

  @Test
  void partOfARolledUpFamilyKeepsItsKindAndSaysWhereItIsFrom() {
    Oscd.in(folder, "build -n 7 -s 4 --kind good -o @f.scd");
    Oscd.in(folder, "convert @f.scd --members 1,3 --complement -o @part.scd");
    assertThat(folder.resolve("part.scd"))
        .content()
        .contains(
            "members 2\nrotate 7\nnote oscd build",
            "note oscd convert --members 1,3 --complement\n");
    assertThat(Oscd.in(folder, "verify @part.scd --kind good").code()).isZero();
  }
}
