package org.oscd.necklace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.guard.Sizes;
import org.oscd.symmetry.Rotation;

/**
 * Undoes unrolling: finds chains of a decomposition that are rotations of each other, and keeps one
 * to stand for them all. The decomposition must be a partition of the cube into chains.
 */
public final class RollUp {
  /**
   * About so many chains are tried under each rotation, to see which suits a family. A wrong choice
   * costs only space. The figure is a guess.
   */
  private static final int SAMPLE = 1000;

  private final Decomposition member;

  /**
   * For each set, the chain whose bottom it is; or -1, also once that chain has been dealt with.
   */
  private final int[] chainAt;

  private RollUp(int n, Decomposition member) {
    this.member = member;
    chainAt = new int[1 << n];
    Arrays.fill(chainAt, -1);
    for (int chain = 0; chain < member.chainCount(); chain++) {
      chainAt[member.bottom(chain)] = chain;
    }
  }

  /**
   * Returns the same family, with all members rolled up by one rotation of the first p elements. If
   * they have no common rotation yet, it takes the one that shrinks the first member most.
   */
  public static Family of(Family family) {
    int n = family.n();
    int given = family.member(0).rotation();
    if ((given > 1 || n > Cube.MAX_DIMENSION)
        && family.members().stream().allMatch(each -> each.rotation() == given)) {
      return family;
    }
    Sizes.requireDimension(n, Cube.MAX_DIMENSION, "finding a family's rotation");
    Rotation best = new RollUp(n, family.member(0)).bestRotation(n);
    return new Family(n, family.members().stream().map(m -> new RollUp(n, m).by(best)).toList());
  }

  /**
   * Returns the unimodal SCD of N_n that unrolls to an SCD of Q_n, if there is one. Its longest
   * chains come first.
   */
  public static Optional<Decomposition> toNecklaces(int n, Decomposition scd) {
    RollUp rest = new RollUp(n, scd);
    Decomposition.Builder necklaces = new Decomposition.Builder();
    List<int[]> chains =
        new ArrayList<>(IntStream.range(0, scd.chainCount()).mapToObj(scd::chain).toList());
    // A chain with deficient ends must come before its rotations that have lost their ends.
    chains.sort(Comparator.comparingInt(chain -> -chain.length));
    for (int[] chain : chains) {
      if (rest.chainAt[chain[0]] >= 0) {
        Optional<int[]> first = rest.firstOfItsRun(n, chain);
        if (first.isEmpty()) {
          return Optional.empty();
        }
        necklaces.addChain(first.get());
        Unimodal.unroll(n, first.get()).forEach(copy -> rest.chainAt[copy[0]] = -1);
      }
    }
    return Optional.of(necklaces.build());
  }

  /**
   * Returns a rotation of a chain that unrolls to chains of the member. Where the ends are
   * deficient, only the first of the rotations that have them does so.
   */
  private Optional<int[]> firstOfItsRun(int n, int[] chain) {
    Rotation rotation = new Rotation(n);
    return IntStream.range(0, Unimodal.isUnimodal(n, chain) ? n : 0)
        .mapToObj(steps -> rotation.apply(chain, rotation.inverse(steps)))
        .filter(first -> Unimodal.unroll(n, first).stream().allMatch(this::holds))
        .findFirst();
  }

  private Rotation bestRotation(int n) {
    Rotation best = Rotation.NONE;
    double mostSaved = 0;
    for (int order = 2; order <= n; order++) {
      Rotation rotation = new Rotation(order);
      int whole = 0;
      for (int c = 0; c < member.chainCount(); c += 1 + member.chainCount() / SAMPLE) {
        whole += holdsWholeOrbit(member.chain(c), rotation) ? 1 : 0;
      }
      double saved = (double) whole * (order - 1) / order;
      if (saved > mostSaved) {
        best = rotation;
        mostSaved = saved;
      }
    }
    return best;
  }

  /** Keeps the chain with the least bottom of each whole orbit, and all chains outside those. */
  private Decomposition by(Rotation rotation) {
    Decomposition.Builder orbits = new Decomposition.Builder();
    Decomposition.Builder singles = new Decomposition.Builder();
    for (int bottom = 0; bottom < chainAt.length; bottom++) {
      if (chainAt[bottom] < 0) {
        continue;
      }
      int[] chain = member.chain(chainAt[bottom]);
      if (rotation.order() > 1 && holdsWholeOrbit(chain, rotation)) {
        orbits.addChain(chain);
        for (int steps = 1; steps < rotation.order(); steps++) {
          chainAt[rotation.apply(bottom, steps)] = -1;
        }
      } else {
        singles.addChain(chain);
      }
    }
    return Decomposition.rolledUp(rotation.order(), orbits.build(), singles.build());
  }

  /** Says whether the rotations of a chain are all different, and all chains of the member. */
  private boolean holdsWholeOrbit(int[] chain, Rotation rotation) {
    for (int steps = 1; steps < rotation.order(); steps++) {
      int[] rotated = rotation.apply(chain, steps);
      if (rotated[0] == chain[0] || !holds(rotated)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int[] chain) {
    return chainAt[chain[0]] >= 0 && Arrays.equals(chain, member.chain(chainAt[chain[0]]));
  }
}
