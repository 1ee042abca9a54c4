package org.oscd.necklace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Rotation;

/**
 * Unrolls unimodal chains of necklaces with the representatives that they have. A chain is
 * <em>unimodal</em> if its two ends are necklaces of the same size, and all between them are full.
 * The representatives must form a chain of Q_n.
 */
public final class Unimodal {
  private Unimodal() {}

  public static boolean isUnimodal(int n, int[] chain) {
    Rotation rotation = new Rotation(n);
    return rotation.period(chain[0]) == rotation.period(chain[chain.length - 1])
        && IntStream.range(1, chain.length - 1).allMatch(k -> rotation.period(chain[k]) == n);
  }

  /**
   * Unrolls one chain. If its ends have d sets each, then its first d rotations keep their ends,
   * and the others lose them. For n = 3, the chain {}, {1}, {1, 2}, {1, 2, 3} has d = 1. It unrolls
   * to itself, to {2}, {2, 3} and to {3}, {1, 3}.
   */
  public static List<int[]> unroll(int n, int[] chain) {
    Rotation rotation = new Rotation(n);
    List<int[]> chains = new ArrayList<>();
    int withEnds = rotation.period(chain[0]);
    for (int steps = 0; steps < n; steps++) {
      if (steps < withEnds) {
        chains.add(rotation.apply(chain, steps));
      } else if (chain.length > 2) {
        chains.add(rotation.apply(Arrays.copyOfRange(chain, 1, chain.length - 1), steps));
      }
    }
    return chains;
  }

  /** Unrolls an SCD of N_n to one of Q_n, which stores a chain of full necklaces only once. */
  public static Decomposition unroll(int n, Decomposition chains) {
    Rotation rotation = new Rotation(n);
    Decomposition.Builder orbits = new Decomposition.Builder();
    Decomposition.Builder singles = new Decomposition.Builder();
    for (int c = 0; c < chains.chainCount(); c++) {
      if (rotation.period(chains.bottom(c)) == n) {
        orbits.addChain(chains.chain(c));
      } else {
        unroll(n, chains.chain(c)).forEach(singles::addChain);
      }
    }
    return Decomposition.rolledUp(n, orbits.build(), singles.build());
  }

  /** Unrolls each member of a family. */
  public static Family unroll(Family necklaces) {
    int n = necklaces.n();
    return new Family(n, necklaces.members().stream().map(chains -> unroll(n, chains)).toList());
  }
}
