package org.oscd.cube;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of chains, each a list of sets with the bottom first. Nothing here says that
 * they really are chains or cover the cube: that is for the verifier.
 */
public final class Decomposition {
  private final int[] sets;
  private final int[] starts;

  private Decomposition(int[] sets, int[] starts) {
    this.sets = sets;
    this.starts = starts;
  }

  /** Returns the decomposition with these chains. */
  public static Decomposition of(int[]... chains) {
    Builder builder = new Builder();
    for (int[] chain : chains) {
      builder.addChain(chain);
    }
    return builder.build();
  }

  /** Returns the number of chains. */
  public int chainCount() {
    return starts.length - 1;
  }

  /** Returns the number of sets in all chains together. */
  public int setCount() {
    return sets.length;
  }

  /** Returns the number of sets in a chain. */
  public int size(int chain) {
    return starts[chain + 1] - starts[chain];
  }

  /** Returns one set of a chain. */
  public int set(int chain, int position) {
    return sets[starts[chain] + Objects.checkIndex(position, size(chain))];
  }

  /** Returns the first set of a chain that is not empty. */
  public int bottom(int chain) {
    return sets[starts[chain]];
  }

  /** Returns the last set of a chain that is not empty. */
  public int top(int chain) {
    return sets[starts[chain + 1] - 1];
  }

  /** Returns a copy of a chain. */
  public int[] chain(int chain) {
    return Arrays.copyOfRange(sets, starts[chain], starts[chain + 1]);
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
    return OptionalInt.empty();
  }

  /** Returns the decomposition of Q_n with every set replaced by its complement. */
  public Decomposition complement(int n) {
    int[] mirrored = new int[sets.length];
    for (int chain = 0; chain < chainCount(); chain++) {
      for (int from = starts[chain], to = starts[chain + 1] - 1;
          to >= starts[chain];
          from++, to--) {
        mirrored[to] = sets[from] ^ Cube.full(n);
      }
    }
    return new Decomposition(mirrored, starts);
  }

  /** Returns the decomposition with a function applied to every set. */
  public Decomposition map(IntUnaryOperator function) {
    return new Decomposition(Arrays.stream(sets).map(function).toArray(), starts);
  }

  /** Returns the union of all sets. */
  int support() {
    int union = 0;
    for (int set : sets) {
      union |= set;
    }
    return union;
  }

  /** Two decompositions are equal if they have the same chains in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decomposition that
        && Arrays.equals(sets, that.sets)
        && Arrays.equals(starts, that.starts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(sets) + Arrays.hashCode(starts);
  }

  @Override
  public String toString() {
    return chainCount() + " chains with " + setCount() + " sets";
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

    /** Returns the chains that have been ended. */
    public Decomposition build() {
      return new Decomposition(
          Arrays.copyOf(sets.buffer, starts.get(starts.size() - 1)), starts.toArray());
    }
  }
}
