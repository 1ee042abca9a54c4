package org.oscd.product;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Rotation;

/**
 * One factor of a product: a family of SCDs with an index that finds the chain through any set. A
 * rolled-up family is indexed as it is, if possible.
 */
final class Factor {
  private final int n;
  private final Rotation rotation;
  private final List<Decomposition> members;
  private final Map<Integer, IntIntHashMap> indexes = new HashMap<>();
  private @Nullable Ownership ownership;

  Factor(Family family) {
    // Ownership treats all rotations of a chain alike. So the family can stay rolled up only if
    // every chain of one or two sets comes with all its rotations, under one rotation for all.
    int order = family.member(0).rotation();
    boolean byOrbits =
        family.members().stream()
            .allMatch(
                member ->
                    member.rotation() == order
                        && IntStream.range(0, member.singles().chainCount())
                            .allMatch(c -> member.size(c) > 2));
    n = family.n();
    rotation = new Rotation(byOrbits ? order : 1);
    members =
        family.members().stream()
            .map(member -> member.rotation() == rotation.order() ? member : member.unrolled())
            .toList();
  }

  int n() {
    return n;
  }

  /** Returns the chain of a member through a set, with {@code offset} added to each element. */
  Strand through(int member, int set, int offset) {
    int[] chain = chainThrough(member, set);
    int[] steps = new int[chain.length - 1];
    for (int k = 0; k < steps.length; k++) {
      steps[k] = offset + Integer.numberOfTrailingZeros(chain[k] ^ chain[k + 1]);
    }
    return new Strand(steps, Integer.bitCount(set ^ chain[0]));
  }

  /**
   * Given a set on a chain of two sets, says whether that chain owns its top or else its bottom.
   */
  boolean ownsTop(int member, int set) {
    if (ownership == null) {
      ownership =
          new Ownership(
              rotation,
              members.stream()
                  .map(each -> rotation.order() > 1 ? each.orbits() : each.singles())
                  .toList());
    }
    int[] chain = chainThrough(member, set);
    return ownership.owner(chain[chain.length - 1]) == member;
  }

  private int[] chainThrough(int member, int set) {
    Decomposition chains = members.get(member);
    IntIntHashMap index = indexes.computeIfAbsent(member, unused -> index(chains));
    int single = index.get(set);
    if (single < 0) {
      return chains.singles().chain(-1 - single);
    }
    for (int steps = 0; steps < rotation.order(); steps++) {
      int orbit = index.get(rotation.apply(set, steps));
      if (orbit > 0) {
        return rotation.apply(chains.orbits().chain(orbit - 1), rotation.order() - steps);
      }
    }
    throw new IllegalStateException("no chain holds " + Cube.format(set, n));
  }

  /**
   * Maps each stored set to its chain. The value is c + 1 for chain c of those that stand for their
   * rotations, and -(c + 1) for chain c of the others. Looking up any other set gives 0.
   */
  private static IntIntHashMap index(Decomposition member) {
    IntIntHashMap index =
        new IntIntHashMap(member.orbits().setCount() + member.singles().setCount());
    for (int sign = -1; sign <= 1; sign += 2) {
      Decomposition chains = sign < 0 ? member.singles() : member.orbits();
      for (int c = 0; c < chains.chainCount(); c++) {
        for (int k = 0; k < chains.size(c); k++) {
          index.put(chains.set(c, k), sign * (c + 1));
        }
      }
    }
    return index;
  }
}
