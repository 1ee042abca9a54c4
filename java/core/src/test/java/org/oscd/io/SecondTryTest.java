package org.oscd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SecondTryTest {
  private static final String LONG = "x".repeat(200_000);

  private static final SecondTry<String> READER =
      new SecondTry<>(
          text -> {
            text.skipLine();
            throw text.error("no");
          },
          (text, refusal) -> text.rest(Long.MAX_VALUE).orElseThrow());

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void theSecondParserGetsAllOfAStreamOrAFile(@TempDir Path folder) throws IOException {
    String text = LONG + "\n" + LONG;
    assertThat(READER.read(stream(text), "stream")).isEqualTo(text);
    assertThat(READER.read(Files.writeString(folder.resolve("file"), text))).isEqualTo(text);
  }

  @Test
  void aStreamThatFailsOnceIsNotTakenToHaveEnded() {
    InputStream failing =
        new InputStream() {
          private boolean failed;

          @Override
          public int read() throws IOException {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            if (failed) {
              return -1;
            }
            failed = true;
            throw new IOException("the disk is gone");
          }
        };
    assertThatThrownBy(() -> READER.read(new SequenceInputStream(stream(LONG), failing), "stream"))
        .hasMessageContaining("the disk is gone");
  }
}
