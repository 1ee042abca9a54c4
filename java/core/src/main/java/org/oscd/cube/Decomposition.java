package org.oscd.cube;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;

/**
 * An immutable list of chains, each a list of sets with the bottom first. Nothing here says that
 * they really are chains or cover the cube: that is for the verifier.
 *
 * <p>A decomposition may be {@linkplain #rolledUp rolled up}. That saves memory and changes nothing
 * else: the chains that are left out are worked out when asked for.
 */
public final class Decomposition {
  private static final Decomposition EMPTY = of();

  // The chains that stand for themselves.
  private final int[] sets;
  private final int[] starts;

  private final int rotation;
  private final @Nullable Decomposition orbits;

  private Decomposition(int[] sets, int[] starts, int rotation, @Nullable Decomposition orbits) {
    this.sets = sets;
    this.starts = starts;
    this.rotation = rotation;
    this.orbits = orbits;
  }

  /** Returns the decomposition with these chains. */
  public static Decomposition of(int[]... chains) {
    Builder builder = new Builder();
    for (int[] chain : chains) {
      builder.addChain(chain);
    }
    return builder.build();
  }

  /**
   * Returns the decomposition that lists the singles, and then each of the orbits' chains
   * {@linkplain Cube#rotate rotated} by 0 to p - 1 steps.
   */
  public static Decomposition rolledUp(int p, Decomposition orbits, Decomposition singles) {
    if (p < 1 || p > Cube.MAX_ROLLED_UP_DIMENSION || orbits.rotation > 1 || singles.rotation > 1) {
      throw new OscdException(
          "a rotation turns 1 to "
              + Cube.MAX_ROLLED_UP_DIMENSION
              + " elements, in chains that are not rolled up already");
    }
    if (orbits.chainCount() == 0 && p == 1) {
      return singles;
    }
    Decomposition both = new Decomposition(singles.sets, singles.starts, p, orbits);
    return p == 1 ? both.unrolled() : both;
  }

  /** Returns how many chains each of {@link #orbits} stands for; 1 unless this is rolled up. */
  public int rotation() {
    return rotation;
  }

  /** Returns the chains that each stand for all their rotations. */
  public Decomposition orbits() {
    return orbits == null ? EMPTY : orbits;
  }

  /** Returns the chains that stand for themselves. */
  public Decomposition singles() {
    return orbits == null ? this : new Decomposition(sets, starts, 1, null);
  }

  /** Returns the number of chains. */
  public int chainCount() {
    return starts.length - 1 + (orbits == null ? 0 : rotation * orbits.chainCount());
  }

  /**
   * Returns the number of sets in all chains together.
   *
   * @throws ArithmeticException if that is 2^31 or more, as in Q_31
   */
  public int setCount() {
    return Math.toIntExact(
        sets.length + (orbits == null ? 0 : (long) rotation * orbits.setCount()));
  }

  /** Returns the number of sets in a chain. */
  public int size(int chain) {
    int copy = chain - (starts.length - 1);
    return orbits == null || copy < 0
        ? starts[chain + 1] - starts[chain]
        : orbits.size(copy / rotation);
  }

  /** Returns one set of a chain. */
  public int set(int chain, int position) {
    int copy = chain - (starts.length - 1);
    return orbits == null || copy < 0
        ? sets[starts[chain] + Objects.checkIndex(position, starts[chain + 1] - starts[chain])]
        : Cube.rotate(orbits.set(copy / rotation, position), rotation, copy % rotation);
  }

  /** Returns the first set of a chain that is not empty. */
  public int bottom(int chain) {
    return set(chain, 0);
  }

  /** Returns the last set of a chain that is not empty. */
  public int top(int chain) {
    return set(chain, size(chain) - 1);
  }

  /** Returns a copy of a chain. */
  public int[] chain(int chain) {
    int[] copy = new int[size(chain)];
    for (int k = 0; k < copy.length; k++) {
      copy[k] = set(chain, k);
    }
    return copy;
  }

  /** Returns the first chain that holds a set, by looking through them all. */
  public OptionalInt chainHolding(int set) {
    for (int index = 0; index < sets.length; index++) {
      if (sets[index] == set) {
        int chain = 0;
        while (starts[chain + 1] <= index) {
          chain++;
        }
        return OptionalInt.of(chain);
      }
    }
    return orbits == null
        ? OptionalInt.empty()
        : orbits.rotationHolding(set, rotation, starts.length - 1);
  }

  /** Returns the first rotation of a chain that holds a set, with those numbered from first on. */
  private OptionalInt rotationHolding(int set, int p, int first) {
    BitSet likely = new BitSet(1 << 16);
    for (int steps = 0; steps < p; steps++) {
      likely.set(Cube.rotate(set, p, steps) & 0xffff);
    }
    for (int chain = 0, index = 0; index < sets.length; index++) {
      if (likely.get(sets[index] & 0xffff)) {
        while (starts[chain + 1] <= index) {
          chain++;
        }
        for (int steps = 0; steps < p; steps++) {
          for (int k = starts[chain]; k < starts[chain + 1]; k++) {
            if (Cube.rotate(sets[k], p, steps) == set) {
              return OptionalInt.of(first + chain * p + steps);
            }
          }
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the decomposition of Q_n with every set replaced by its complement. */
  public Decomposition complement(int n) {
    int[] mirrored = new int[sets.length];
    for (int chain = 0; chain < starts.length - 1; chain++) {
      for (int from = starts[chain], to = starts[chain + 1] - 1;
          to >= starts[chain];
          from++, to--) {
        mirrored[to] = sets[from] ^ Cube.full(n);
      }
    }
    return new Decomposition(
        mirrored, starts, rotation, orbits == null ? null : orbits.complement(n));
  }

  /** Returns an equal decomposition that is not rolled up, so that it stores every chain. */
  public Decomposition unrolled() {
    return orbits == null ? this : map(IntUnaryOperator.identity());
  }

  /** Returns the decomposition with a function applied to every set. It is not rolled up. */
  public Decomposition map(IntUnaryOperator function) {
    Builder out = new Builder(setCount(), chainCount());
    for (int chain = 0; chain < chainCount(); chain++) {
      for (int k = 0; k < size(chain); k++) {
        out.add(function.applyAsInt(set(chain, k)));
      }
      out.endChain();
    }
    return out.build();
  }

  /** Returns the union of all sets, and of the elements that are rotated. */
  int support() {
    int union = orbits == null ? 0 : orbits.support() | Cube.full(rotation);
    for (int set : sets) {
      union |= set;
    }
    return union;
  }

  /** Two decompositions are equal if they have the same chains in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decomposition that
        && chainCount() == that.chainCount()
        && IntStream.range(0, chainCount()).allMatch(c -> Arrays.equals(chain(c), that.chain(c)));
  }

  @Override
  public int hashCode() {
    return IntStream.range(0, chainCount())
        .reduce(0, (hash, c) -> 31 * hash + Arrays.hashCode(chain(c)));
  }

  @Override
  public String toString() {
    return chainCount()
        + " chains with "
        + (sets.length + (long) rotation * orbits().setCount())
        + " sets";
  }

  /** Collects chains, set by set or whole. */
  public static final class Builder {
    private final IntArrayList sets;
    private final IntArrayList starts;

    /** Creates an empty builder. */
    public Builder() {
      this(16, 4);
    }

    /** Creates an empty builder with room for so many sets and chains. */
    public Builder(int setCount, int chainCount) {
      sets = new IntArrayList(setCount);
      starts = new IntArrayList(chainCount + 1);
      starts.add(0);
    }

    /** Puts a set on top of the open chain. */
    public void add(int set) {
      sets.add(set);
    }

    /** Ends the open chain. */
    public void endChain() {
      starts.add(sets.size());
    }

    /** Adds these sets and ends the chain. */
    public void addChain(int... chain) {
      sets.add(chain, 0, chain.length);
      endChain();
    }

    /** Adds all chains of a decomposition. No chain may be open. */
    public void addAll(Decomposition chains) {
      Decomposition listed = chains.unrolled();
      int offset = sets.size();
      sets.add(listed.sets, 0, listed.sets.length);
      for (int chain = 1; chain < listed.starts.length; chain++) {
        starts.add(offset + listed.starts[chain]);
      }
    }

    /** Returns the chains that have been ended. */
    public Decomposition build() {
      // A full buffer is never written again, so it needs no copy.
      int size = starts.get(starts.size() - 1);
      return new Decomposition(
          size == sets.buffer.length ? sets.buffer : Arrays.copyOf(sets.buffer, size),
          starts.size() == starts.buffer.length ? starts.buffer : starts.toArray(),
          1,
          null);
    }
  }
}
