package org.oscd.verify;

import com.carrotsearch.hppc.IntArrayList;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.verify.Folding.StoredChain;

/**
 * Says at which sets a family must be checked, and gives each of them a numbered <i>cell</i>.
 *
 * <p>Call an orbit <i>folded</i> if it has p sets and no single chain of any member meets it. Then
 * only rotating chains pass through it. Whatever is true of the chains through one of its sets is
 * therefore true, rotated, of those through each other one: that the set is in no chain of a
 * member, that it is in two, or that the chains of two members meet again above it. So a folded
 * orbit is checked at its least set only, and all its sets share one cell. Any other orbit is
 * checked set by set, and has p cells in a row.
 *
 * <p>For example, an SCD of Q_5 with p = 5 may have the rotating chain 10100, 10110, and five
 * single chains that hold the other 22 sets. It is checked at those 22, and at the least sets of
 * two folded orbits. In a large cube few chains are single, so there are about 2^n / p cells. With
 * p = 1, each set is an orbit and has a cell of its own.
 *
 * <p>The orbits are those that the first member meets. That is all of them if it is a partition of
 * the cube, so it must be checked before the others.
 */
final class FoldedCube {
  final Folding folding;

  /** The least set of each orbit. Its rank is the number of the orbit. */
  private final NumberedBits leastSets;

  /** The numbers of the orbits that are not folded. */
  private final NumberedBits unfolded;

  private final int cells;

  /** Whether p is 1 and no set is missing. A set is then its own cell, and needs no lookup. */
  private final boolean plain;

  FoldedCube(Family family, Folding folding) {
    this.folding = folding;
    leastSets = new NumberedBits(Cube.full(family.n()));
    IntArrayList deficient = new IntArrayList();
    for (StoredChain chain : folding.storedChains(family.member(0))) {
      meet(chain.sets(), deficient);
    }
    int orbits = leastSets.count();
    unfolded = new NumberedBits(orbits);
    unfold(deficient.toArray());
    for (int i = 0; i < family.size() && folding.p > 1; i++) {
      for (StoredChain chain : folding.storedChains(folding.singles(family.member(i)))) {
        unfold(chain.sets());
      }
    }
    long count = orbits + (folding.p - 1L) * unfolded.count();
    if (count > Integer.MAX_VALUE) {
      throw new OscdException("too little of this family is rolled up for it to be checked");
    }
    cells = (int) count;
    plain = folding.p == 1 && cells == 1L << family.n();
  }

  /** Notes the orbits of some sets, and collects the sets whose orbits have fewer than p. */
  private void meet(int[] sets, IntArrayList deficient) {
    for (int set : sets) {
      leastSets.add(folding.least(set));
      if (folding.isDeficient(set)) {
        deficient.add(set);
      }
    }
  }

  private void unfold(int[] sets) {
    for (int set : sets) {
      int least = folding.least(set);
      if (isMet(least)) {
        unfolded.add(leastSets.rank(least));
      }
    }
  }

  /** Says whether the first member meets the orbit that has this least set. */
  boolean isMet(int least) {
    return leastSets.bit(least) == 1;
  }

  /** Returns at how many of its sets an orbit is checked: 1 if it is folded, and else p. */
  int turns(int least) {
    return 1 + (folding.p - 1) * unfolded.bit(leastSets.rank(least));
  }

  int cells() {
    return cells;
  }

  /** Returns the cell of a set, given the steps that rotate it to the least of its orbit. */
  int cell(int set, int steps) {
    if (plain) {
      return set;
    }
    int orbit = leastSets.rank(folding.rotate(set, steps));
    return orbit + (folding.p - 1) * unfolded.rank(orbit) + steps * unfolded.bit(orbit);
  }

  /** Returns the least sets among so many sets from a first one. Both are multiples of 64. */
  int[] leastSets(int first, int length) {
    return leastSets.among(first, length);
  }
}
