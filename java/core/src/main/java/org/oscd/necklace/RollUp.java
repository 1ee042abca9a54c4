package org.oscd.necklace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.symmetry.Rotation;

/**
 * Finds a rotation in a family that is listed chain by chain, and keeps one chain of each orbit.
 */
public final class RollUp {
  private RollUp() {}

  /**
   * Returns the same family with one rotation for all members: the one that they have already, or
   * else the one that shrinks the first most. The members must be partitions of the cube.
   */
  public static Family of(Family family) {
    Decomposition sample = family.member(0);
    if ((sample.rotation() > 1 || family.n() > Cube.MAX_DIMENSION)
        && family.members().stream().allMatch(each -> each.rotation() == sample.rotation())) {
      return family;
    }
    Sizes.requireDimension(family.n(), Cube.MAX_DIMENSION, "finding a family's rotation");
    int[] chainAt = new int[1 << family.n()];
    index(sample, chainAt);
    Rotation best = Rotation.NONE;
    long bestSaving = 0;
    for (int order = 2; order <= family.n(); order++) {
      Rotation rotation = new Rotation(order);
      long whole = 0;
      for (int chain = 0; chain < sample.chainCount(); chain += 1 + sample.chainCount() / 1000) {
        whole += hasWholeOrbit(sample, chainAt, chain, rotation) ? 1 : 0;
      }
      long saving = 1000 * whole * (order - 1) / order;
      if (saving > bestSaving) {
        best = rotation;
        bestSaving = saving;
      }
    }
    List<Decomposition> members = new ArrayList<>();
    for (Decomposition member : family.members()) {
      index(member, chainAt);
      members.add(rollUp(member, chainAt, best));
    }
    return new Family(family.n(), members);
  }

  private static Decomposition rollUp(Decomposition member, int[] chainAt, Rotation rotation) {
    Decomposition.Builder orbits = new Decomposition.Builder();
    Decomposition.Builder singles = new Decomposition.Builder();
    for (int bottom = 0; bottom < chainAt.length; bottom++) {
      int chain = chainAt[bottom];
      if (chain < 0) {
        continue;
      }
      // Only the least bottom of a whole orbit gets this far, as it strikes out the others.
      if (rotation.order() > 1 && hasWholeOrbit(member, chainAt, chain, rotation)) {
        orbits.addChain(member.chain(chain));
        for (int steps = 1; steps < rotation.order(); steps++) {
          chainAt[rotation.apply(bottom, steps)] = -1;
        }
      } else {
        singles.addChain(member.chain(chain));
      }
    }
    return Decomposition.rolledUp(rotation.order(), orbits.build(), singles.build());
  }

  private static void index(Decomposition member, int[] chainAt) {
    Arrays.fill(chainAt, -1);
    for (int chain = 0; chain < member.chainCount(); chain++) {
      chainAt[member.bottom(chain)] = chain;
    }
  }

  private static boolean hasWholeOrbit(
      Decomposition member, int[] chainAt, int chain, Rotation rotation) {
    for (int steps = 1; steps < rotation.order(); steps++) {
      int other = chainAt[rotation.apply(member.bottom(chain), steps)];
      if (other < 0 || other == chain || member.size(other) != member.size(chain)) {
        return false;
      }
      for (int i = 1; i < member.size(chain); i++) {
        if (member.set(other, i) != rotation.apply(member.set(chain, i), steps)) {
          return false;
        }
      }
    }
    return true;
  }
}
