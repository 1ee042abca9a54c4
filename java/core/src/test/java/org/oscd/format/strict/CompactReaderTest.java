package org.oscd.format.strict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.oscd.Fixtures.set;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.io.Text;

/** In these texts a ~ stands for a line end. */
final class CompactReaderTest {
  private static final String FILE =
      """
      # A comment may stand between any two lines.
      oscd-compact 1
      dimension 3
      members 2
      rotate 3
      note  one
      # here too
      note # two
      member 1
      orbits 1
      # and here
      1 b\s
      singles 2
      0Ac
      7

      member 2
      orbits 0
      singles 0
      end
      # and at the end
      """;

  private static CompactReader reader(String text) {
    return new CompactReader(Text.of("input", text.replace('~', '\n')));
  }

  @Test
  void gapsLettersAndRotationsAreSpelledOut() {
    CompactReader reader = reader(FILE);
    assertThat(reader.notes()).containsExactly("one", "# two");
    Decomposition first =
        Decomposition.of(
            new int[] {0, set(1, 3)},
            new int[] {set(1, 2, 3)},
            new int[] {set(1), set(1, 2)},
            new int[] {set(2), set(2, 3)},
            new int[] {set(3), set(3, 1)});
    assertThat(reader.whole()).isEqualTo(new Family(3, List.of(first, Decomposition.of())));
    assertThat(reader(FILE.substring(0, FILE.indexOf("member 2"))).first(1).members())
        .containsExactly(first);
  }

  @Test
  void aPlusReachesTheElementsPastZ() {
    String head = "oscd-compact 2~dimension 28~members 1~rotate 28~member 1~orbits 0~singles 2~";
    assertThat(reader(head + "5z+Ab+b~3~end").whole().member(0))
        .isEqualTo(
            Decomposition.of(
                new int[] {5, set(1, 3, 26), set(1, 2, 3, 26, 27), set(1, 2, 3, 26, 27, 28)},
                new int[] {8}));
    for (String wrong : List.of("+c", "{", "[a", "++a", "+@a", "+")) {
      assertThatThrownBy(() -> reader(head + "0" + wrong + "~3~end").whole())
          .hasMessageContaining("the letter of an element");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          oscd-compact 1 | oscd-compact 0  | version 0
          oscd-compact 1 | oscd-compact 3  | get a newer one
          oscd-compact 1 | oscd 1          | expected 'oscd-compact'
          dimension 3    | dimension 27    | is 27, but must be within the limits 1 to 26
          members 2      | members 65      | within the limits 1 to 64
          rotate 3       | rotate 4        | within the limits 1 to 3
          rotate 3       | rotate 0        | within the limits 1 to 3
          note  one      | nota one        | expected 'note'
          member 2       | member 3        | is 3, but must be 2
          orbits 1       | orbits 339      | within the limits 0 to 338
          singles 2      | singles 1011    | within the limits 0 to 1010
          singles 2      | singles 3       | line 17, column 1: expected the next of 3 chains
          0Ac            | 1Bc             | line 15, column 1: this chain would start outside Q_3
          0Ac            | -1a             | expected the next of 2 chains
          0Ac            | 0aC             | a small letter to end the step
          0Ac            | 0ad             | line 14, column 3: expected the letter
          0Ac            | 0cbc            | line 14, column 4: expected the letter
          0Ac            | 0a c            | the end of the chain's line
          singles 0~end  | singles 0       | cut short: expected 'end'
          singles 0~end  | singles 0~end~0 | nothing more after 'end'
          """)
  void faultsAreNamed(String right, String wrong, String message) {
    assertThatThrownBy(() -> reader(FILE.replace('\n', '~').replace(right, wrong)).whole())
        .isInstanceOf(OscdException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLimitsAreReachedButNotPassed() {
    String head = "oscd-compact 1~dimension 2~members 1~rotate 2~";
    String notes = "note a~".repeat(1000);
    String chains = "member 1~orbits 168~" + "0ab~".repeat(168) + "singles 0~end";
    assertThat(reader(head + notes + chains).whole().member(0).setCount()).isEqualTo(1008);
    assertThatThrownBy(() -> reader(head + notes + "note a~" + chains).whole())
        .hasMessageContaining("expected 'member'");
    assertThatThrownBy(() -> reader(head + chains.replace("168~", "169~0~")).whole())
        .hasMessageContaining("over 1008 sets or chains");
  }

  @Test
  void aFamilyThatNoMemoryHoldsIsRefusedBeforeItIsRead() {
    assertThatThrownBy(() -> reader("oscd-compact 2~dimension 31~members 64~rotate 1").whole())
        .hasMessageContaining("MB of memory");
  }
}
