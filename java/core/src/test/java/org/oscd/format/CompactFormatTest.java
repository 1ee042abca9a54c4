package org.oscd.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.oscd.Fixtures;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;

final class CompactFormatTest {
  private static String write(Family family) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FamilyFiles.write(new FamilyFiles.Contents(family, List.of()), Format.COMPACT, out);
    return out.toString(UTF_8);
  }

  private static Family read(String text) {
    return FamilyFiles.readContents(new ByteArrayInputStream(text.getBytes(UTF_8)), "text")
        .family();
  }

  @Test
  void elementsBeyondTheAlphabetNeedVersionTwo() throws IOException {
    int[] chain = {1, 1 | 1 << 25, 1 | 3 << 25, 3 | 31 << 25, 3 | 63 << 25};
    Family family =
        new Family(
            31, List.of(Decomposition.rolledUp(31, Decomposition.of(chain), Decomposition.of())));
    String text = write(family);
    assertThat(text).startsWith("oscd-compact 2\n").contains("\n1z+aB+B+C+d+e\n");
    assertThat(read(text)).isEqualTo(family);
    assertThatThrownBy(() -> read(text.replace("compact 2", "compact 1")))
        .hasMessageContaining("limits 1 to 26");
    for (String wrong : List.of("+f", "+", "{", "++a", "+1")) {
      assertThatThrownBy(() -> read(text.replace("+e", wrong))).hasMessageContaining("line 7");
    }
  }

  @Test
  void theBytesDoNotDependOnTheThreads() throws IOException {
    Family family = Fixtures.find(12, 7, "edge-disjoint");
    String text = write(family);
    assertThat(text).startsWith("oscd-compact 1\n");
    for (int threads : new int[] {1, 3, 20}) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      FamilyFiles.write(new FamilyFiles.Contents(family, List.of()), Format.COMPACT, out, threads);
      assertThat(out.toString(UTF_8)).isEqualTo(text);
    }
    assertThat(Fixtures.chains(read(text))).isEqualTo(Fixtures.chains(family));
  }
}
