package org.oscd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oscd.OscdException;

final class CompressionTest {
  private static final String LINE = "000 001 011 111";

  private static byte[] pack(String name, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = Compression.asNamed(Path.of(name), packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static String read(InputStream in) {
    return Text.read(in, "input", Text::restOfLine);
  }

  private static String read(byte[] bytes) {
    return read(new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f.gz", "f.XZ", "f.bz2"})
  void streamsThatFollowEachOtherInAPipeAreAllRead(String name) throws IOException {
    byte[] packed = pack(name, LINE.getBytes(UTF_8));
    assertThat(packed).isNotEqualTo(LINE.getBytes(UTF_8));
    assertThat(
            read(
                new SequenceInputStream(
                    new ByteArrayInputStream(packed), new ByteArrayInputStream(packed))))
        .isEqualTo(LINE + LINE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f.gz", "f.xz", "f.bz2"})
  void aBombIsRefused(String name) throws IOException {
    byte[] bomb = pack(name, " ".repeat(3_000_000).getBytes(UTF_8));
    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("past the limit");
    assertThatThrownBy(() -> read(pack(name, bomb))).hasMessageContaining("compressed twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"f.gz", "f.xz", "f.bz2"})
  void everyCutIsRefused(String name) throws IOException {
    byte[] whole = pack(name, LINE.getBytes(UTF_8));
    for (int length = 5; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"f.gz", "f.xz", "f.bz2"})
  void damageIsRefusedOrHarmless(String name) throws IOException {
    byte[] whole = pack(name, LINE.getBytes(UTF_8));
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int place = 5; place < whole.length; place++) {
      byte[] damaged = whole.clone();
      damaged[place] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(read(damaged)).isEqualTo(LINE);
      } catch (OscdException e) {
        assertThat(e.getMessage()).containsAnyOf("damaged", "cut short");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(whole.length / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f.gz", "f.xz", "f.bz2"})
  void zerosAfterTheDataArePadding(String name) throws IOException {
    byte[] packed = pack(name, LINE.getBytes(UTF_8));
    assertThat(read(Arrays.copyOf(packed, packed.length + 512))).isEqualTo(LINE);
  }

  @Test
  void aSoundXzFileThatNeedsTooMuchMemoryIsNotCalledDamaged() throws IOException {
    // The 12 bytes from byte 12 on describe the block: its fifth is the size of the dictionary,
    // and its last four are a checksum.
    byte[] packed = pack("f.xz", LINE.getBytes(UTF_8));
    packed[16] = 36; // 1 GB
    CRC32 sum = new CRC32();
    sum.update(packed, 12, 8);
    ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) sum.getValue());
    assertThatThrownBy(() -> read(packed))
        .hasMessageContaining("over 260 MB of memory")
        .hasMessageNotContaining("damaged");
  }

  @Test
  void otherPackingsAreNamed() {
    assertThatThrownBy(() -> read(new byte[] {0x28, (byte) 0xb5, 0x2f, (byte) 0xfd, 0}))
        .hasMessageContaining("zstd");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("zip");
  }
}
