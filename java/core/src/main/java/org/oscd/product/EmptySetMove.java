package org.oscd.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;

/**
 * Makes almost-orthogonal SCDs orthogonal. Their longest chains all share the empty and the full
 * set, and that is the only fault. So in each member but the first, the empty set moves to one of
 * the shortest chains, its <em>target</em>. The targets must be disjoint from each other and from
 * the first member's longest chain, as all of these will share the empty set.
 */
public final class EmptySetMove {
  /** The least n for which there are always enough shortest chains. */
  public static final int MIN_DIMENSION = 5;

  /**
   * How many random middle sets are tried for a target, for each of the n elements. At least one
   * middle set in n is on a shortest chain, so about a hundred shortest chains are met. The figure
   * is generous, as the tries stop at the first success.
   */
  private static final int TRIES_PER_ELEMENT = 100;

  /** Finds the chain of a member through a set. */
  interface Chains {
    List<BitSet> through(int member, BitSet set);
  }

  private EmptySetMove() {}

  /** Returns each member's new chain for the empty set, without that set. */
  static List<List<BitSet>> targets(int n, int s, Chains chains) {
    return targets(n, s, chains, TRIES_PER_ELEMENT * n);
  }

  /**
   * Looks for each target at the given number of pseudo-random middle sets, which are the same in
   * every run, and then at all middle sets in turn. A target exists (docs/products.md), so the
   * search ends.
   */
  static List<List<BitSet>> targets(int n, int s, Chains chains, int tries) {
    if (n < MIN_DIMENSION) {
      throw new OscdException(
          "moving the empty set needs n >= "
              + MIN_DIMENSION
              + ", but n is "
              + n
              + "; 'oscd search --kind orthogonal' covers smaller cubes");
    }
    List<BitSet> longest = chains.through(0, new BitSet());
    List<List<BitSet>> targets = new ArrayList<>(List.of(longest.subList(1, longest.size())));
    Set<BitSet> taken = new HashSet<>(longest);
    Random random = new Random(0);
    while (targets.size() < s) {
      BitSet middle = new BitSet();
      for (long tried = 0; ; tried++) {
        if (tried < tries) {
          middle = randomMiddleSet(n, random);
        } else if (tried == tries) {
          middle = new BitSet();
          middle.set(0, n / 2);
        } else if (!advance(middle, n)) {
          throw new IllegalStateException("no shortest chain is left for the empty set");
        }
        List<BitSet> chain = chains.through(targets.size(), middle);
        if (chain.size() <= 2 && Collections.disjoint(taken, chain)) {
          targets.add(chain);
          taken.addAll(chain);
          break;
        }
      }
    }
    return targets;
  }

  private static BitSet randomMiddleSet(int n, Random random) {
    BitSet middle = new BitSet();
    for (int element = 0, wanted = n / 2; wanted > 0; element++) {
      if (random.nextInt(n - element) < wanted) {
        middle.set(element);
        wanted--;
      }
    }
    return middle;
  }

  /** Changes a set to the next of its size in numerical order, and says whether Q_n has that. */
  private static boolean advance(BitSet set, int n) {
    int first = set.nextSetBit(0);
    int carry = set.nextClearBit(first);
    set.clear(first, carry);
    set.set(carry);
    set.set(0, carry - first - 1);
    return carry < n;
  }

  /** Returns a family of almost-orthogonal SCDs with the empty set moved. */
  public static Family apply(Family family) {
    List<List<BitSet>> targets =
        targets(
            family.n(),
            family.size(),
            (member, set) -> scan(family.member(member), Strand.bits(set)));
    List<Decomposition> members = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      Decomposition member = family.member(i);
      int target = Strand.bits(targets.get(i).get(0));
      Decomposition.Builder moved =
          new Decomposition.Builder(member.setCount(), member.chainCount());
      for (int c = 0; c < member.chainCount(); c++) {
        for (int k = 0; k < member.size(c); k++) {
          if (member.set(c, k) == target) {
            moved.add(0);
          }
          if (member.set(c, k) != 0) {
            moved.add(member.set(c, k));
          }
        }
        moved.endChain();
      }
      members.add(moved.build());
    }
    return new Family(family.n(), members);
  }

  /** Finds the chain through a set by looking at all chains, which is enough for a few sets. */
  static List<BitSet> scan(Decomposition scd, int set) {
    return Arrays.stream(scd.chain(scd.chainHolding(set).orElseThrow()))
        .mapToObj(each -> BitSet.valueOf(new long[] {each}))
        .toList();
  }
}
