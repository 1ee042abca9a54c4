package org.oscd.verify;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.verify.Witness.Place;

/**
 * For each member of a rolled-up family, the next set up in the chain through any set. An orbit of
 * sets takes one cell, for its least set, if the member's chains through it are rotations of each
 * other. If they are single chains, the cell leads to a block with a place for each rotation.
 */
final class FoldedSuccessors {
  private static final int ABSENT = -1;
  private static final int SURE_DEPTH = 10;

  final int p;
  private final int[] divisors;
  private final Family family;
  private final Witnesses witnesses;

  /** A bit for the least set of each orbit, and for each word the number of bits before it. */
  private final long[] marks;

  private final int[] before;

  /** The next set, or the set itself at a top; 0 if absent; or -1 less the start of a block. */
  private final int[][] cells;

  private final int[][] blocks;

  /** Numbers the orbits that the first member meets. If it is a partition, that is all of them. */
  FoldedSuccessors(Family family) {
    this.family = family;
    p = family.member(0).rotation();
    divisors = IntStream.range(1, p).filter(d -> p % d == 0).toArray();
    witnesses = new Witnesses(family);
    marks = new long[(Cube.full(family.n()) >>> 6) + 1];
    mark(family.member(0).singles());
    mark(family.member(0).orbits());
    before = new int[marks.length + 1];
    for (int word = 0; word < marks.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(marks[word]);
    }
    cells = new int[family.size()][];
    blocks = new int[family.size()][];
  }

  private void mark(Decomposition chains) {
    for (int chain = 0; chain < chains.chainCount(); chain++) {
      for (int k = 0, size = chains.size(chain); k < size; k++) {
        int least = least(chains.set(chain, k));
        marks[least >>> 6] |= 1L << least;
      }
    }
  }

  /** Returns the number of words in which the least sets are kept. */
  int words() {
    return marks.length;
  }

  /** Returns bit b for each least set 64 * word + b. */
  long leastSets(int word) {
    return marks[word];
  }

  int least(int set) {
    return Cube.rotate(set, p, stepsToLeast(set));
  }

  /**
   * Keeps the places that could become the highest bit, for as long as they give the least bits.
   */
  int stepsToLeast(int set) {
    int places = Cube.full(p);
    long twice = (set & places) * ((1L << p) + 1);
    int depth = 0;
    // Nearly always one place is left after so many, and a fixed number of turns runs faster.
    for (; p >= SURE_DEPTH && depth < SURE_DEPTH; depth++) {
      places = keepZeros(places, (int) (twice >>> (p - depth)));
    }
    for (; depth < p && (places & (places - 1)) != 0; depth++) {
      places = keepZeros(places, (int) (twice >>> (p - depth)));
    }
    return p - 1 - Integer.numberOfTrailingZeros(places);
  }

  /** Returns the places at which the bits are 0; or all of them, if there is none such. */
  private static int keepZeros(int places, int bits) {
    int zeros = places & ~bits;
    return zeros | (places & (zeros - 1) >> 31);
  }

  /** Returns the number of the orbit that has this least set. */
  int orbit(int least) {
    return before[least >>> 6] + Long.bitCount(marks[least >>> 6] & ((1L << least) - 1));
  }

  /** Says whether a member's chains through an orbit are single ones. */
  boolean isBroken(int i, int orbit) {
    return cells[i][orbit] < 0;
  }

  /** Returns the next set up in a member's chain, or the set itself at a top. */
  int next(int i, int set) {
    int steps = stepsToLeast(set);
    return next(i, orbit(Cube.rotate(set, p, steps)), steps);
  }

  /** The same, for the set that so many steps take to the least of an orbit. */
  int next(int i, int orbit, int steps) {
    int cell = cells[i][orbit];
    return cell < 0 ? blocks[i][-1 - cell + steps] : Cube.rotate(cell, p, p - steps);
  }

  /** Enters a member, and returns why it is no partition of the cube into chains. */
  Optional<Witness> enter(int i) {
    Decomposition member = family.member(i);
    boolean rolled = member.rotation() == p;
    Decomposition singles = rolled ? member.singles() : member;
    Decomposition orbits = rolled ? member.orbits() : Decomposition.of();
    cells[i] = new int[before[marks.length]];
    IntArrayList places = new IntArrayList();
    Optional<Witness> fault = enter(i, singles, 0, places);
    blocks[i] = places.toArray();
    fault = fault.or(() -> enter(i, orbits, singles.chainCount(), null));
    // No set is there twice, so their number shows whether one is missing.
    boolean whole = singles.setCount() + (long) p * orbits.setCount() == 1L << family.n();
    return whole ? fault : fault.or(() -> witnesses.missing(i, missing(i)));
  }

  /** Enters single chains into blocks or, given none, chains that stand for their rotations. */
  private Optional<Witness> enter(
      int i, Decomposition chains, int first, @Nullable IntArrayList places) {
    for (int chain = 0; chain < chains.chainCount(); chain++) {
      int number = first + (places == null ? chain * p : chain);
      int size = chains.size(chain);
      if (size == 0) {
        return witnesses.empty(new Place(i, number));
      }
      for (int k = 0; k < size; k++) {
        int set = chains.set(chain, k);
        int next = chains.set(chain, Math.min(k + 1, size - 1));
        if (k + 1 < size && (next == set || !Cube.isSubset(set, next))) {
          return witnesses.notAChain(new Place(i, number), set, next);
        }
        if (!(places == null
            ? enterOrbit(cells[i], set, next)
            : enterSingle(cells[i], set, next, places))) {
          return !isMarked(least(set))
              ? witnesses.missing(0, set)
              : places == null
                  ? metAgain(i, number, set)
                  : witnesses.twice(new Place(i, number), set);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Enters all rotations of a step, unless one of its sets is there already or was not numbered.
   */
  private boolean enterOrbit(int[] cell, int set, int next) {
    int steps = stepsToLeast(set);
    int least = Cube.rotate(set, p, steps);
    if (!isMarked(least) || cell[orbit(least)] != 0 || isShort(least)) {
      return false;
    }
    cell[orbit(least)] = Cube.rotate(next, p, steps);
    return true;
  }

  private boolean enterSingle(int[] cell, int set, int next, IntArrayList places) {
    int least = least(set);
    if (!isMarked(least)) {
      return false;
    }
    int orbit = orbit(least);
    if (cell[orbit] == 0) {
      cell[orbit] = -1 - places.size();
      places.resize(places.size() + p);
      Arrays.fill(places.buffer, places.size() - p, places.size(), ABSENT);
    }
    return places.set(-1 - cell[orbit] + stepsToLeast(set), next) == ABSENT;
  }

  private boolean isMarked(int least) {
    return (marks[least >>> 6] & 1L << least) != 0;
  }

  /** Says whether an orbit has fewer than p sets. Its size then divides p. */
  private boolean isShort(int set) {
    for (int steps : divisors) {
      if (Cube.rotate(set, p, steps) == set) {
        return true;
      }
    }
    return false;
  }

  /** Finds the rotation of a chain that meets a chain before it. */
  private Optional<Witness> metAgain(int i, int first, int set) {
    for (int steps = 0; ; steps++) {
      int rotated = Cube.rotate(set, p, steps);
      if (family.member(i).chainHolding(rotated).orElseThrow() < first + steps) {
        return witnesses.twice(new Place(i, first + steps), rotated);
      }
    }
  }

  private int missing(int i) {
    for (int set = 0; ; set++) {
      int least = least(set);
      if (!isMarked(least) || cells[i][orbit(least)] == 0 || next(i, set) == ABSENT) {
        return set;
      }
    }
  }
}
