package org.oscd.cube;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;

/**
 * An immutable list of chains, each a list of sets with the bottom first. Nothing here says that
 * they really are chains or cover the cube: that is for the verifier.
 *
 * <p>A decomposition may be {@linkplain #rolledUp rolled up}: where a chain and all its rotations
 * belong to it, it stores only that chain. For example, under the rotation 1 -> 2 -> 3 -> 1 the
 * chain {1}, {1,2} also stands for {2}, {2,3} and for {3}, {3,1}. That saves memory and changes
 * nothing else, as the chains that are left out are worked out when asked for.
 */
public final class Decomposition {
  private final ChainList singles;

  /** The chains that each stand for all their rotations; none unless this is rolled up. */
  private final ChainList orbits;

  private final int rotation;

  private Decomposition(ChainList singles, ChainList orbits, int rotation) {
    this.singles = singles;
    this.orbits = orbits;
    this.rotation = rotation;
  }

  private Decomposition(ChainList chains) {
    this(chains, ChainList.EMPTY, 1);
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
    if (p > 1) {
      return new Decomposition(singles.singles, orbits.singles.packed(), p);
    }
    return orbits.chainCount() == 0
        ? singles
        : new Decomposition(singles.singles, orbits.singles, 1).map(IntUnaryOperator.identity());
  }

  /** Returns how many chains each of {@link #orbits} stands for; 1 unless this is rolled up. */
  public int rotation() {
    return rotation;
  }

  /** Returns the chains that each stand for all their rotations. */
  public Decomposition orbits() {
    return new Decomposition(orbits);
  }

  /** Returns the chains that stand for themselves. */
  public Decomposition singles() {
    return rotation == 1 ? this : new Decomposition(singles);
  }

  /** Returns the number of chains. */
  public int chainCount() {
    return singles.count() + rotation * orbits.count();
  }

  /**
   * Returns the number of sets in all chains together.
   *
   * @throws ArithmeticException if that is 2^31 or more, as in Q_31
   */
  public int setCount() {
    return Math.toIntExact(allSets());
  }

  private long allSets() {
    return singles.setCount() + (long) rotation * orbits.setCount();
  }

  /** Returns the number of sets in a chain. */
  public int size(int chain) {
    int copy = chain - singles.count();
    return copy < 0 ? singles.size(chain) : orbits.size(copy / rotation);
  }

  /** Returns one set of a chain. To go through a whole chain, {@link #chain} is faster. */
  public int set(int chain, int position) {
    int copy = chain - singles.count();
    return copy < 0
        ? singles.set(chain, position)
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
    int copy = chain - singles.count();
    if (copy < 0) {
      return singles.chain(chain);
    }
    int[] sets = orbits.chain(copy / rotation);
    int steps = copy % rotation;
    for (int k = 0; steps > 0 && k < sets.length; k++) {
      sets[k] = Cube.rotate(sets[k], rotation, steps);
    }
    return sets;
  }

  /** Returns the first chain that holds a set, by looking through them all. */
  public OptionalInt chainHolding(int set) {
    int single = singles.firstHolding(set, 1);
    if (single >= 0) {
      return OptionalInt.of(single);
    }
    int copy = orbits.firstHolding(set, rotation);
    return copy < 0 ? OptionalInt.empty() : OptionalInt.of(singles.count() + copy);
  }

  /** Returns the decomposition of Q_n with every set replaced by its complement. */
  public Decomposition complement(int n) {
    return new Decomposition(singles.complement(n), orbits.complement(n).packed(), rotation);
  }

  /** Returns an equal decomposition that is not rolled up, so that it stores every chain. */
  public Decomposition unrolled() {
    return rotation == 1 ? this : map(IntUnaryOperator.identity());
  }

  /** Returns the decomposition with a function applied to every set. It is not rolled up. */
  public Decomposition map(IntUnaryOperator function) {
    Builder out = new Builder(setCount(), chainCount());
    for (int chain = 0; chain < chainCount(); chain++) {
      for (int set : chain(chain)) {
        out.add(function.applyAsInt(set));
      }
      out.endChain();
    }
    return out.build();
  }

  /** Returns the union of all sets, and of the elements that are rotated. */
  int support() {
    return singles.union() | orbits.union() | (rotation == 1 ? 0 : Cube.full(rotation));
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
    return chainCount() + " chains with " + allSets() + " sets";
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
      for (int chain = 0; chain < chains.chainCount(); chain++) {
        addChain(chains.chain(chain));
      }
    }

    /** Returns the chains that have been ended. */
    public Decomposition build() {
      // A full buffer is never written again, so it needs no copy.
      int size = starts.get(starts.size() - 1);
      return new Decomposition(
          new ChainList(
              size == sets.buffer.length ? sets.buffer : Arrays.copyOf(sets.buffer, size),
              starts.size() == starts.buffer.length ? starts.buffer : starts.toArray()));
    }
  }
}
