package org.oscd.search.growth;

import java.util.ArrayList;
import java.util.List;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.search.Pairing;
import org.oscd.symmetry.Rotation;

/**
 * A symmetry that a search imposes on its family.
 *
 * @param rotation maps each member to itself on the levels where all its orbits are full
 * @param pairs how many pairs 1-2, 3-4, ... of members are images of each other
 * @param pairing what maps one of a pair to the other
 */
public record Symmetry(int n, Rotation rotation, int pairs, Pairing pairing) {
  /** Says whether the rotation has only full orbits on a level. */
  boolean isFreeOn(int level) {
    return n - rotation.order() < level && level < rotation.order();
  }

  /** Returns the rotation to use on a level. */
  Rotation rotationOn(int level) {
    return isFreeOn(level) ? rotation : Rotation.NONE;
  }

  /** Returns the partner's counterpart of a set. */
  int image(int set) {
    if (pairing == Pairing.COMPLEMENT) {
      return set ^ Cube.full(n);
    }
    // Reverse the rotated elements, and the others among themselves.
    int p = rotation.order() == 1 ? n : rotation.order();
    int reversed = Integer.reverse(set) >>> (Integer.SIZE - n);
    return (reversed >>> (n - p)) | ((reversed & Cube.full(n - p)) << p);
  }

  Decomposition image(Decomposition member) {
    return pairing == Pairing.COMPLEMENT ? member.complement(n) : member.map(this::image);
  }

  /**
   * Returns the rotations worth trying, the strongest first. A weaker one leaves more freedom, but
   * only in a small cube is that worth the larger layers.
   */
  public static List<Rotation> rotations(int n) {
    List<Rotation> rotations = new ArrayList<>();
    for (int p = n; 2 * p > n + 2; p--) {
      if (Cube.isPrime(p) && (rotations.isEmpty() || n <= 14)) {
        rotations.add(new Rotation(p));
      }
    }
    if (n <= 12) {
      rotations.add(Rotation.NONE);
    }
    return rotations;
  }
}
