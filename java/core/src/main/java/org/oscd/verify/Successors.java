package org.oscd.verify;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Optional;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.verify.Folding.StoredChain;
import org.oscd.verify.Witness.Place;

/**
 * For one member, the next set up in the chain through any set. The table has a byte for each cell
 * of the {@link FoldedCube}. Filling it shows whether the member is a partition of the cube into
 * chains, and only then may it be asked.
 *
 * <p>A cell holds the element that the chain adds, as seen from the least set of the orbit. For
 * example, let p be 5, and let a chain go from {3,5} to {1,3,5}. Rotated by three steps, it goes
 * from the least set {1,3} to {1,3,4}, so the cell of {3,5} holds 4. If the orbit is folded, that
 * one cell serves all five of its sets.
 */
final class Successors {
  // A cell is 0 until it is filled. It then holds an element; or TOP, where the chain ends; or
  // SKIP.
  private static final byte TOP = 33;
  private static final byte SKIP = -1;

  private final Family family;
  private final int index;
  private final FoldedCube cube;
  private final Folding folding;
  private final Witnesses witnesses;
  private final byte[] cells;

  /** For the cells with SKIP, where the chain skips a level, the elements that it adds. */
  private final IntIntHashMap skips = new IntIntHashMap();

  Successors(Family family, int index, FoldedCube cube) {
    this.family = family;
    this.index = index;
    this.cube = cube;
    folding = cube.folding;
    witnesses = new Witnesses(family);
    cells = new byte[cube.cells()];
  }

  /** Fills the table, and returns why the member is no partition of the cube into chains. */
  Optional<Witness> fill() {
    long sets = 0;
    for (StoredChain chain : folding.storedChains(family.member(index))) {
      Optional<Witness> fault = enter(chain);
      if (fault.isPresent()) {
        return fault;
      }
      sets += (long) chain.copies() * chain.sets().length;
    }
    // No set is there twice, so their number shows whether one is missing.
    return sets == 1L << family.n() ? Optional.empty() : witnesses.missing(index, firstMissing());
  }

  private Optional<Witness> enter(StoredChain chain) {
    int[] sets = chain.sets();
    if (sets.length == 0) {
      return witnesses.empty(new Place(index, chain.number()));
    }
    int[] steps = folding.stepsToLeast(sets);
    for (int k = 0; k < sets.length; k++) {
      int set = sets[k];
      int next = sets[Math.min(k + 1, sets.length - 1)];
      int added = folding.rotate(set ^ next, steps[k]);
      if (k + 1 < sets.length && (next == set || !Cube.isSubset(set, next))) {
        return witnesses.notAChain(new Place(index, chain.number()), set, next);
      } else if (!put(cube.cell(set, steps[k]), added)) {
        return witnesses.twice(new Place(index, chain.number()), set);
      } else if (chain.copies() > 1 && cube.turns(folding.rotate(set, steps[k])) > 1) {
        Optional<Witness> fault = enterRotations(set, steps[k], added, chain.number());
        if (fault.isPresent()) {
          return fault;
        }
      }
      assert next(set) == next;
    }
    return Optional.empty();
  }

  /**
   * In an orbit that is not folded, each rotation of a chain has a cell of its own to fill. Seen
   * from the least set, they all add the same. If the orbit has fewer than p sets, some rotation
   * comes back to the set itself, which is then in two chains.
   */
  private Optional<Witness> enterRotations(int set, int steps, int added, int chain) {
    int firstCell = cube.cell(folding.rotate(set, steps), 0);
    for (int turn = 1; turn < folding.p; turn++) {
      int turned = folding.rotate(set, turn);
      int stepsLeft = turn <= steps ? steps - turn : steps - turn + folding.p;
      if (turned == set || !put(firstCell + stepsLeft, added)) {
        return witnesses.twice(new Place(index, chain + turn), turned);
      }
      assert folding.isDeficient(set) || next(turned) == folding.rotate(next(set), turn);
    }
    return Optional.empty();
  }

  /** Fills a cell, and says whether it was empty. */
  private boolean put(int cell, int added) {
    boolean wasEmpty = cells[cell] == 0;
    // At a top nothing is added. The number 0 has 32 trailing zeros, which gives TOP.
    cells[cell] = (byte) (Integer.numberOfTrailingZeros(added) + 1);
    if (Integer.bitCount(added) > 1) {
      cells[cell] = SKIP;
      skips.put(cell, added);
    }
    assert (cells[cell] == TOP) == (added == 0);
    return wasEmpty;
  }

  private int firstMissing() {
    for (int set = 0; ; set++) {
      if (!cube.isMet(folding.least(set))
          || cells[cube.cell(set, folding.stepsToLeast(set))] == 0) {
        return set;
      }
    }
  }

  /** Returns the next set up in the chain through any set, or the set itself at a top. */
  int next(int set) {
    int steps = folding.stepsToLeast(set);
    return set | added(cube.cell(set, steps), steps);
  }

  /** Returns what the chain adds to a set, given its cell and its steps to the least set. */
  int added(int cell, int steps) {
    // For TOP this is bit 32, which the cast drops.
    int added = cells[cell] == SKIP ? skips.get(cell) : (int) (1L << (cells[cell] - 1));
    return folding.rotate(added, folding.p - steps);
  }

  /**
   * Says whether another member is the complement of this one. Both must be minimum chain
   * decompositions. They then have equally many steps, so it is enough that each step x, y of the
   * other gives a step here, from the complement of y to that of x.
   */
  boolean isComplementOf(Decomposition other) {
    int full = Cube.full(family.n());
    for (StoredChain chain : folding.storedChains(other)) {
      for (int k = 1; k < chain.sets().length; k++) {
        int from = chain.sets()[k] ^ full;
        int to = chain.sets()[k - 1] ^ full;
        int turns = Math.min(chain.copies(), cube.turns(folding.least(from)));
        for (int steps = 0; steps < turns; steps++) {
          if (next(folding.rotate(from, steps)) != folding.rotate(to, steps)) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
