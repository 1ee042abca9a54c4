package org.oscd.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.oscd.Fixtures.set;

import java.util.List;
import org.junit.jupiter.api.Test;

final class DecompositionTest {
  private static final Decomposition ROLLED =
      Decomposition.rolledUp(
          3, Decomposition.of(new int[] {set(1), set(1, 4)}), Decomposition.of(new int[] {0}));
  private static final Decomposition LISTED =
      Decomposition.of(
          new int[] {0},
          new int[] {set(1), set(1, 4)},
          new int[] {set(2), set(2, 4)},
          new int[] {set(3), set(3, 4)});

  @Test
  void rollingUpChangesNoAnswer() {
    assertThat(ROLLED)
        .isEqualTo(LISTED)
        .hasSameHashCodeAs(LISTED)
        .hasToString("4 chains with 7 sets");
    assertThat(ROLLED.setCount()).isEqualTo(7);
    assertThat(ROLLED.complement(4)).isEqualTo(LISTED.complement(4));
    assertThat(ROLLED.map(set -> set << 1)).isEqualTo(LISTED.map(set -> set << 1));
    for (int set = 0; set < 16; set++) {
      assertThat(ROLLED.chainHolding(set)).isEqualTo(LISTED.chainHolding(set));
    }
  }

  @Test
  void aRotationStaysInsideItsCube() {
    Decomposition wide = Decomposition.rolledUp(5, ROLLED.orbits(), ROLLED.singles());
    assertThatThrownBy(() -> new Family(4, List.of(wide))).hasMessageContaining("beyond 4");
    assertThatThrownBy(() -> Decomposition.rolledUp(2, ROLLED, LISTED))
        .hasMessageContaining("rolled up already");
  }
}
