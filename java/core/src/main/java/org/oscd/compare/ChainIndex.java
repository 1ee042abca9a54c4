package org.oscd.compare;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Rotation;

/** Says whether an SCD is the image of another, on the chains that they store. */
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

  /** All SCDs have equally many chains, so it is enough that each image is among them. */
  boolean isImageOf(Decomposition other, CubeMap map) {
    Decomposition otherSingles = other.singles();
    for (int c = 0; c < otherSingles.chainCount(); c++) {
      if (!holds(map.apply(otherSingles.chain(c)))) {
        return false;
      }
    }
    Rotation turn = new Rotation(other.rotation());
    boolean keepsOrbits = map.keepsOrbits(turn, rotation);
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
