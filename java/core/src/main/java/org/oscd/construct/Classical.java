package org.oscd.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.guard.Sizes;
import org.oscd.machine.Heap;
import org.oscd.necklace.Unimodal;
import org.oscd.product.ImplicitFamily;
import org.oscd.symmetry.Primes;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Property;

/** The SCDs of the paper's section 3.1. Each is almost-orthogonal to its complement for n >= 2. */
public enum Classical {
  /** The standard decomposition, by parenthesis matching. */
  GREENE_KLEITMAN("greene-kleitman"),
  /** Griggs, Killian and Savage's SCD of the necklace poset, unrolled. For prime n only. */
  GKS("gks"),
  /**
   * Jordan's SCD of the necklace poset, unrolled. Where two chains of one length hold the same
   * necklace, the one whose bottom is the lexicographically smaller bitstring keeps it, as in the
   * paper's figure.
   */
  JORDAN("jordan");

  private final String label;

  Classical(String label) {
    this.label = label;
  }

  /** Returns this SCD of Q_n. */
  public Decomposition of(int n) {
    Sizes.requireDimension(n, Cube.MAX_DIMENSION, label);
    Heap.require(Sizes.checkingBytes(n, 2, Property.ALMOST_ORTHOGONAL), label + " for n = " + n);
    if (this != GREENE_KLEITMAN) {
      return Unimodal.unroll(n, necklaces(n));
    }
    Decomposition.Builder out = new Decomposition.Builder(1 << n, Cube.width(n));
    for (int middle : Cube.level(n, n / 2)) {
      out.addChain(Parentheses.chainThrough(middle, n));
    }
    return out.build();
  }

  /**
   * Returns the chain of the Greene-Kleitman SCD through a set, as bitstrings from the bottom up.
   * The set is a bitstring of length 1 to 1,000.
   */
  public static List<String> greeneKleitmanChain(String bitstring) {
    Sizes.requireDimension(bitstring.length(), ImplicitFamily.MAX_DIMENSION, "finding a chain");
    return Parentheses.chainThrough(ImplicitFamily.requireSet(bitstring, bitstring.length()));
  }

  /**
   * Returns this SCD of the necklace poset N_n, in the form that {@link Necklaces#unroll} takes. It
   * lists one representative of each necklace, and its longest chains come first.
   */
  public Decomposition necklaces(int n) {
    Sizes.requireDimension(n, Cube.MAX_DIMENSION, label);
    if (this == GREENE_KLEITMAN) {
      throw new OscdException("the Greene-Kleitman SCD is not one of necklaces; use gks or jordan");
    }
    if (this == GKS && !Primes.isPrime(n)) {
      throw new OscdException(
          "the Griggs-Killian-Savage construction needs a prime n, and "
              + n
              + " is not prime; jordan works for every n");
    }
    Rotation rotation = new Rotation(n);
    // Both constructions cut the chains of the standard SCD down to the sets that they accept as
    // representatives.
    IntPredicate represents =
        this == GKS ? set -> hasLeastBlockCode(set, n) : set -> hasMostUnmatchedOnes(set, n);
    List<int[]> candidates = new ArrayList<>();
    for (int middle : Cube.level(n, n / 2)) {
      if (represents.test(middle)) {
        candidates.add(
            Arrays.stream(Parentheses.chainThrough(middle, n)).filter(represents).toArray());
      }
    }
    // The longest come first, and among those the lexicographically least bottom.
    candidates.sort(
        Comparator.<int[]>comparingInt(chain -> -chain.length)
            .thenComparingInt(chain -> Integer.reverse(chain[0]) >>> 1));
    // Jordan accepts several sets of some necklaces, and the first chain that has one keeps it. GKS
    // accepts one set of each necklace, so there nothing is trimmed.
    BitSet taken = new BitSet();
    List<int[]> trimmed = new ArrayList<>();
    for (int[] chain : candidates) {
      int[] rest = Arrays.stream(chain).filter(set -> !taken.get(rotation.least(set))).toArray();
      Arrays.stream(rest).forEach(set -> taken.set(rotation.least(set)));
      if (rest.length > 0) {
        trimmed.add(rest);
      }
    }
    trimmed.sort(Comparator.comparingInt(chain -> -chain.length));
    return Decomposition.of(trimmed.toArray(int[][]::new));
  }

  private static boolean hasMostUnmatchedOnes(int set, int n) {
    Rotation rotation = new Rotation(n);
    IntUnaryOperator ones = x -> Integer.bitCount(x & Parentheses.unmatched(x, n));
    int own = ones.applyAsInt(set);
    return IntStream.range(1, n)
        .allMatch(steps -> ones.applyAsInt(rotation.apply(set, steps)) <= own);
  }

  private static boolean hasLeastBlockCode(int set, int n) {
    Rotation rotation = new Rotation(n);
    int[] own = blockCode(set, n);
    return IntStream.range(1, n)
        .allMatch(steps -> Arrays.compare(own, blockCode(rotation.apply(set, steps), n)) <= 0);
  }

  /**
   * Returns the paper's block code: the lengths of the blocks 1...10...0 that a bitstring consists
   * of, such as 3, 2 for 11010. If it starts with 0 or ends with 1, its code is infinity.
   */
  private static int[] blockCode(int set, int n) {
    if ((set & 1) == 0 || set >> (n - 1) == 1) {
      return new int[] {Integer.MAX_VALUE};
    }
    int starts = (set & ~(set << 1)) | 1 << n;
    int[] code = new int[Integer.bitCount(starts) - 1];
    for (int i = 0; i < code.length; i++) {
      int start = Integer.numberOfTrailingZeros(starts);
      starts &= starts - 1;
      code[i] = Integer.numberOfTrailingZeros(starts) - start;
    }
    return code;
  }

  @Override
  public String toString() {
    return label;
  }
}
