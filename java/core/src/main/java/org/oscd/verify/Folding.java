package org.oscd.verify;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;

/**
 * The rotation by which a rolled-up family is checked without being unrolled. It renames the
 * elements 1 -> 2 -> ... -> p -> 1. The <i>orbit</i> of a set is the set with all its rotations.
 *
 * <p>A member that is rolled up with this p has chains of two sorts. A <i>rotating</i> chain is
 * stored once, and all its p rotations belong to the member. A <i>single</i> chain stands for
 * itself. In any other member all chains count as single. So do all chains if p is 1, and no check
 * then relies on any symmetry.
 */
final class Folding {
  /**
   * How many digits {@link #stepsToLeast} compares before it asks whether it is done. Ten nearly
   * always leave one candidate, and a loop of fixed length is about twice as fast as one that stops
   * at once. Any other number gives the same results.
   */
  private static final int USUAL_DEPTH = 10;

  /**
   * A chain as a member stores it.
   *
   * @param number its number in the member, where its rotations follow it
   * @param copies how many chains it stands for: p if it is a rotating one, and else 1
   */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  record StoredChain(int[] sets, int number, int copies) {
    int bottom() {
      return sets[0];
    }

    int top() {
      return sets[sets.length - 1];
    }
  }

  final int p;

  /** The divisors of p, but for p itself. */
  private final int[] divisors;

  Folding(int p) {
    this.p = p;
    divisors = IntStream.range(1, p).filter(d -> p % d == 0).toArray();
  }

  /** Returns the single chains of a member. */
  Decomposition singles(Decomposition member) {
    return member.rotation() == p ? member.singles() : member;
  }

  /** Returns the single chains of a member and then, once each, its rotating ones. */
  List<StoredChain> storedChains(Decomposition member) {
    Decomposition singles = singles(member);
    Decomposition rotating = member.rotation() == p ? member.orbits() : Decomposition.of();
    int first = singles.chainCount();
    return new AbstractList<>() {
      @Override
      public int size() {
        return first + rotating.chainCount();
      }

      @Override
      public StoredChain get(int k) {
        return k < first
            ? new StoredChain(singles.chain(k), k, 1)
            : new StoredChain(rotating.chain(k - first), first + (k - first) * p, p);
      }
    };
  }

  /** Rotates a set by 0 to p steps. */
  int rotate(int set, int steps) {
    return Cube.rotate(set, p, steps);
  }

  /** Says whether an orbit has fewer than p sets, as that of 1010 has for p = 4. */
  boolean isDeficient(int set) {
    for (int steps : divisors) {
      if (rotate(set, steps) == set) {
        return true;
      }
    }
    return false;
  }

  /** Returns the set of an orbit that is least as a number. */
  int least(int set) {
    return rotate(set, stepsToLeast(set));
  }

  /**
   * Returns by how many steps, from 0 to p - 1, a set is rotated to the least of its orbit.
   *
   * <p>A rotation is known by the bit that it moves to the highest place, p - 1. Its value is read
   * from that bit downwards and round the circle. All p bits start as candidates, and their values
   * are compared a digit at a time: if some candidates have a 0 next, those with a 1 drop out. For
   * the bits 01001, with the highest first, the three zeros are left after one digit. Only the zero
   * that another follows is left after two, so the least rotation is 00101.
   */
  int stepsToLeast(int set) {
    int candidates = Cube.full(p);
    // The p bits twice in a row. Shifted, this has under each candidate its digit at that depth.
    long twice = (set & Cube.full(p)) * ((1L << p) + 1);
    int depth = 0;
    for (; p >= USUAL_DEPTH && depth < USUAL_DEPTH; depth++) {
      candidates = keepZeros(candidates, (int) (twice >>> (p - depth)));
    }
    for (; depth < p && Integer.bitCount(candidates) > 1; depth++) {
      candidates = keepZeros(candidates, (int) (twice >>> (p - depth)));
    }
    // If several candidates are left, they all give the same set.
    return p - 1 - Integer.numberOfTrailingZeros(candidates);
  }

  /** Does the same for several sets. In a loop of their own, the processor overlaps them. */
  int[] stepsToLeast(int[] sets) {
    int[] steps = new int[sets.length];
    for (int k = 0; k < sets.length; k++) {
      steps[k] = stepsToLeast(sets[k]);
    }
    return steps;
  }

  /** Returns the candidates whose digit is 0; or all of them, if there is none such. */
  private static int keepZeros(int candidates, int digits) {
    int zeros = candidates & ~digits;
    int allIfNone = (zeros - 1) >> 31; // All ones if zeros is 0, and else 0. A branch is slower.
    return zeros | (candidates & allIfNone);
  }
}
