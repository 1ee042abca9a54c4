package org.oscd.compare;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Permutation;
import org.oscd.symmetry.Rotation;

/**
 * Looks up the chains of an SCD by their bottoms, to say whether it is the image of another SCD. If
 * the SCD is rolled up, only the chains that it stores are indexed, each under the least rotation
 * of its bottom.
 */
final class ChainIndex {
  private final Decomposition orbits;
  private final Decomposition singles;
  private final Rotation rotation;
  private final IntIntHashMap orbitAt;
  private final IntIntHashMap singleAt;

  ChainIndex(Decomposition scd) {
    orbits = scd.orbits();
    singles = scd.singles();
    rotation = new Rotation(scd.rotation());
    orbitAt = byBottom(orbits, rotation);
    singleAt = byBottom(singles, Rotation.NONE);
  }

  /**
   * Says whether a map takes another SCD of the same cube to this one. All SCDs of a cube have
   * equally many chains, so it is enough that the image of each chain is a chain of this SCD.
   */
  boolean isImageOf(Decomposition other, Permutation map) {
    Decomposition otherSingles = other.singles();
    for (int c = 0; c < otherSingles.chainCount(); c++) {
      if (!holds(map.apply(otherSingles.chain(c)))) {
        return false;
      }
    }
    Rotation turn = new Rotation(other.rotation());
    boolean keepsOrbits = takesOrbitsToOrbits(map, turn);
    for (int c = 0; c < other.orbits().chainCount(); c++) {
      int[] chain = other.orbits().chain(c);
      if (keepsOrbits && holdsOrbit(map.apply(chain))) {
        continue;
      }
      for (int steps = 0; steps < turn.order(); steps++) {
        if (!holds(map.apply(turn.apply(chain, steps)))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Says whether rotating and then mapping is the same as mapping and then rotating by some number
   * of steps. If so, the image of one chain settles the images of all its rotations.
   */
  private boolean takesOrbitsToOrbits(Permutation map, Rotation turn) {
    return IntStream.range(0, rotation.order())
        .anyMatch(
            steps ->
                IntStream.range(0, map.n())
                    .map(element -> 1 << element)
                    .allMatch(
                        set ->
                            map.rename(turn.apply(set, 1))
                                == rotation.apply(map.rename(set), steps)));
  }

  private boolean holds(int[] chain) {
    int single = singleAt.getOrDefault(chain[0], -1);
    return single < 0 ? holdsOrbit(chain) : Arrays.equals(chain, singles.chain(single));
  }

  private boolean holdsOrbit(int[] chain) {
    int steps = rotation.stepsToLeast(chain[0]);
    int orbit = orbitAt.getOrDefault(rotation.apply(chain[0], steps), -1);
    return orbit >= 0
        && Arrays.equals(
            rotation.apply(chain, steps),
            rotation.apply(orbits.chain(orbit), rotation.stepsToLeast(orbits.bottom(orbit))));
  }

  private static IntIntHashMap byBottom(Decomposition chains, Rotation rotation) {
    IntIntHashMap index = new IntIntHashMap(chains.chainCount());
    for (int c = 0; c < chains.chainCount(); c++) {
      index.put(rotation.least(chains.bottom(c)), c);
    }
    return index;
  }
}
