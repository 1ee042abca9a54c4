package org.oscd.necklace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.symmetry.Rotation;

/**
 * A symmetric chain of the necklace poset, as one choice of representatives that form a chain of
 * Q_n.
 */
public final class NecklaceChain {
  private final Rotation rotation;
  private final int[] sets;

  public NecklaceChain(int n, int... representatives) {
    rotation = new Rotation(n);
    sets = representatives.clone();
  }

  /** Returns the chains of a decomposition that lists representatives. */
  public static List<NecklaceChain> listOf(int n, Decomposition representatives) {
    return IntStream.range(0, representatives.chainCount())
        .mapToObj(c -> new NecklaceChain(n, representatives.chain(c)))
        .toList();
  }

  /** Returns a copy of the representatives, bottom first. */
  public int[] sets() {
    return sets.clone();
  }

  /** Says whether both ends are necklaces of one size, and all between them are full. */
  public boolean isUnimodal() {
    return copies() == rotation.period(sets[sets.length - 1])
        && IntStream.range(1, sets.length - 1)
            .allMatch(i -> rotation.period(sets[i]) == rotation.order());
  }

  /** Says whether the ends are deficient, so that it matters which copies get them. */
  public boolean hasChoice() {
    return sets.length > 1 && copies() < rotation.order();
  }

  /** Returns the same chain with other representatives. */
  public NecklaceChain rotated(int steps) {
    return new NecklaceChain(rotation.order(), rotation.apply(sets, steps));
  }

  public NecklaceChain complement() {
    return new NecklaceChain(
        rotation.order(), Decomposition.of(sets).complement(rotation.order()).chain(0));
  }

  /**
   * Unrolls a unimodal chain (paper, section 3). With ends of size d, the first d rotations keep
   * the ends, and the others have only the sets between.
   */
  public List<int[]> unroll() {
    List<int[]> chains = new ArrayList<>();
    int whole = copies();
    for (int steps = 0; steps < rotation.order(); steps++) {
      if (steps < whole) {
        chains.add(rotation.apply(sets, steps));
      } else if (sets.length > 2) {
        chains.add(rotation.apply(Arrays.copyOfRange(sets, 1, sets.length - 1), steps));
      }
    }
    return chains;
  }

  /** Unrolls a unimodal SCD of N_n to an SCD of Q_n. */
  public static Decomposition unroll(List<NecklaceChain> chains) {
    Decomposition.Builder out = new Decomposition.Builder();
    chains.forEach(chain -> chain.unroll().forEach(out::addChain));
    return out.build();
  }

  /**
   * Undoes unrolling, if the chain decomposition is an unrolled unimodal SCD. The longest come
   * first.
   */
  public static Optional<List<NecklaceChain>> rollUp(int n, Decomposition scd) {
    Rotation rotation = new Rotation(n);
    List<int[]> all =
        new ArrayList<>(IntStream.range(0, scd.chainCount()).mapToObj(scd::chain).toList());
    all.sort(Comparator.comparingInt(chain -> -chain.length));
    Map<Integer, int[]> byBottom = new HashMap<>();
    all.forEach(chain -> byBottom.put(chain[0], chain));
    List<NecklaceChain> rolled = new ArrayList<>();
    for (int[] chain : all) {
      if (!byBottom.containsKey(chain[0])) {
        continue;
      }
      Optional<NecklaceChain> choice =
          IntStream.range(0, n)
              .mapToObj(steps -> new NecklaceChain(n, rotation.apply(chain, (n - steps) % n)))
              .filter(
                  candidate ->
                      candidate.isUnimodal()
                          && candidate.unroll().stream()
                              .allMatch(copy -> Arrays.equals(copy, byBottom.get(copy[0]))))
              .findFirst();
      if (choice.isEmpty()) {
        return Optional.empty();
      }
      choice.get().unroll().forEach(copy -> byBottom.remove(copy[0]));
      rolled.add(choice.get());
    }
    return Optional.of(rolled);
  }

  private int copies() {
    return rotation.period(sets[0]);
  }
}
