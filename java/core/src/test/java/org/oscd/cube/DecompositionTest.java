package org.oscd.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.oscd.Fixtures.set;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.oscd.symmetry.Rotation;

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

  /** Chains whose steps each add one element are stored in another form than all others. */
  @Test
  void anyListsOfSetsAreRolledUpAsTheyAre() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      int n = 2 + random.nextInt(30);
      int p = 1 + random.nextInt(n);
      int[][] orbits = new int[random.nextInt(3)][];
      Decomposition.Builder listed = new Decomposition.Builder();
      for (int c = 0; c < orbits.length; c++) {
        int[] chain = new int[random.nextInt(5)];
        for (int k = 0, set = random.ints(2).reduce(-1, (a, b) -> a & b) & Cube.full(n);
            k < chain.length;
            k++) {
          chain[k] = set;
          set ^= 1 << random.nextInt(n) | (random.nextInt(9) == 0 ? 1 : 0);
        }
        orbits[c] = chain;
        for (int steps = 0; steps < p; steps++) {
          listed.addChain(new Rotation(p).apply(chain, steps));
        }
      }
      assertSame(
          Decomposition.rolledUp(p, Decomposition.of(orbits), Decomposition.of()),
          listed.build(),
          n);
    }
  }

  private static void assertSame(Decomposition rolled, Decomposition listed, int n) {
    assertThat(rolled).isEqualTo(listed).isEqualTo(rolled.unrolled());
    assertThat(rolled.complement(n)).isEqualTo(listed.complement(n));
    assertThat(rolled.support())
        .isEqualTo(listed.support() | (rolled.rotation() > 1 ? Cube.full(rolled.rotation()) : 0));
    for (int c = 0; c < listed.chainCount(); c += 3) {
      for (int k = 0; k < listed.size(c); k++) {
        int set = listed.set(c, k);
        assertThat(rolled.set(c, k)).isEqualTo(set);
        assertThat(rolled.chainHolding(set)).isEqualTo(listed.chainHolding(set));
      }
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
