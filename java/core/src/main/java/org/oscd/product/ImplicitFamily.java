package org.oscd.product;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.guard.Gate;
import org.oscd.guard.Sizes;
import org.oscd.machine.Heap;
import org.oscd.verify.Property;

/**
 * A product of families that is not written out. It works out the chain through a set when asked,
 * so its cube may be far too large to build. Instances are not thread-safe.
 */
public final class ImplicitFamily {
  /** The largest n. A chain of Q_n can take n * n characters to print, which is a megabyte here. */
  public static final int MAX_DIMENSION = 1000;

  private final Problem problem;
  private final List<Family> factors;
  private final ProductRule rule;
  private @Nullable List<List<BitSet>> emptySetTargets;

  /**
   * Multiplies verified factors of s SCDs each. Unless the kind is edge-disjoint, several factors
   * must all be good. For the orthogonal kind, the empty set is then moved.
   */
  public ImplicitFamily(Kind kind, List<Family> factors) {
    this.factors = List.copyOf(factors);
    IdentityHashMap<Family, Factor> shared = new IdentityHashMap<>();
    rule =
        new ProductRule(
            factors.stream().map(family -> shared.computeIfAbsent(family, Factor::new)).toList(),
            kind != Kind.EDGE_DISJOINT);
    problem = new Problem(rule.n(), factors.get(0).members().size(), kind);
  }

  /** Returns a bitstring, after making sure that it is a set of Q_n. */
  public static String requireSet(String bits, int n) {
    if (bits.length() != n || !bits.chars().allMatch(c -> c == '0' || c == '1')) {
      throw new OscdException(
          "the set must be a string of "
              + n
              + " 0s and 1s, but it has "
              + (bits.length() != n ? bits.length() + " characters" : "other characters"));
    }
    return bits;
  }

  /** Returns, bottom first, the bitstrings of the chain that holds a set in a member (from 0). */
  public List<String> chainThrough(int member, String bitstring) {
    Objects.checkIndex(member, problem.s());
    BitSet set = new BitSet();
    IntStream.range(0, problem.n()).forEach(i -> set.set(i, bitstring.charAt(i) == '1'));
    return chainThrough(member, set).stream().map(this::format).toList();
  }

  /** Builds and verifies the whole family. */
  public Family toFamily() {
    Sizes.requireDimension(problem.n(), Cube.MAX_DIMENSION, "building a whole family");
    Heap.require(
        Sizes.checkingBytes(problem.n(), problem.s(), Property.of(problem)), "building " + problem);
    Family family =
        factors.size() == 1
            ? factors.get(0)
            : new Family(
                problem.n(), IntStream.range(0, problem.s()).mapToObj(rule::whole).toList());
    if (problem.kind() == Kind.ORTHOGONAL) {
      family = EmptySetMove.apply(family);
    }
    return Gate.certify(family, problem);
  }

  private List<BitSet> chainThrough(int member, BitSet set) {
    if (problem.kind() != Kind.ORTHOGONAL) {
      return rule.chainThrough(member, set);
    }
    if (emptySetTargets == null) {
      emptySetTargets = EmptySetMove.targets(problem.n(), problem.s(), rule::chainThrough);
    }
    List<BitSet> target = emptySetTargets.get(member);
    if (set.isEmpty() || target.contains(set)) {
      return Stream.concat(Stream.of(new BitSet()), target.stream()).toList();
    }
    return rule.chainThrough(member, set).stream().filter(each -> !each.isEmpty()).toList();
  }

  private String format(BitSet set) {
    char[] bits = new char[problem.n()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = set.get(i) ? '1' : '0';
    }
    return new String(bits);
  }
}
