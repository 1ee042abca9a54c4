package org.oscd.verify;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.machine.Context;

/**
 * Looks for two sets x and y, with x below y, that two members both have in one chain. It tries as
 * x each set that the {@link FoldedCube} names, and climbs the chains of all members from there.
 */
final class SharedPairs {
  /** Which pairs two members must not share. */
  enum Forbidden {
    /** Those in which y has one element more than x. The members must be SCDs. */
    EDGES,
    ALL_BUT_EMPTY_AND_FULL,
    ALL
  }

  /** The sets in one task for a thread. This is a guess: enough to be worth handing out. */
  private static final int BLOCK = 1 << 16;

  private record Pair(int x, int y) {}

  private final Family family;
  private final FoldedCube cube;
  private final Successors[] members;

  SharedPairs(Family family, FoldedCube cube, List<Successors> members) {
    this.family = family;
    this.cube = cube;
    this.members = members.toArray(new Successors[0]);
  }

  /** Returns a shared pair. It is the same one however many threads look for it. */
  Optional<Witness> first(Forbidden forbidden, Context context) {
    AtomicInteger firstBlock = new AtomicInteger(Integer.MAX_VALUE);
    List<Optional<Pair>> pairs =
        context.map(
            Cube.full(family.n()) / BLOCK + 1,
            block -> {
              Optional<Pair> pair =
                  block < firstBlock.get() ? firstIn(block, forbidden) : Optional.empty();
              pair.ifPresent(found -> firstBlock.accumulateAndGet(block, Math::min));
              return pair;
            });
    return pairs.stream()
        .flatMap(Optional::stream)
        .findFirst()
        .flatMap(pair -> new Witnesses(family).shared(pair.x, pair.y));
  }

  private Optional<Pair> firstIn(int block, Forbidden forbidden) {
    Climb climb = new Climb(forbidden == Forbidden.ALL_BUT_EMPTY_AND_FULL);
    for (int least : cube.leastSets(block * BLOCK, BLOCK)) {
      for (int turn = 0, turns = cube.turns(least); turn < turns; turn++) {
        int x = cube.folding.rotate(least, turn);
        int steps = cube.folding.stepsToLeast(x);
        int y = forbidden == Forbidden.EDGES ? sharedEdge(x, steps) : climb.from(x, steps);
        if (y != x) {
          return Optional.of(new Pair(x, y));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a set to which two members step from x, or x if there is none. */
  private int sharedEdge(int x, int steps) {
    int cell = cube.cell(x, steps);
    int taken = 0;
    for (Successors member : members) {
      int added = member.added(cell, steps);
      if ((taken & added) != 0) {
        return x | added;
      }
      taken |= added;
    }
    return x;
  }

  /**
   * Climbs the chains through a set side by side, a level at a time. A chain that skips levels
   * waits at its next set until the others are on that level. So two chains that hold the same set
   * are at it at the same time.
   */
  private final class Climb {
    private final boolean exceptEmptyAndFull;

    // The chains that have not ended: how many they are, their members, and the sets they are at.
    private int count;
    private final int[] climbers = new int[members.length];
    private final int[] sets = new int[members.length];

    // For each of those sets, its steps to the least set of its orbit, and its cell.
    private final int[] turns = new int[members.length];
    private final int[] cells = new int[members.length];

    Climb(boolean exceptEmptyAndFull) {
      this.exceptEmptyAndFull = exceptEmptyAndFull;
    }

    /** Returns a set that two members have above x in its chain, or x if there is none. */
    int from(int x, int steps) {
      int allowed = x == 0 && exceptEmptyAndFull ? Cube.full(family.n()) : x;
      int cell = cube.cell(x, steps);
      count = members.length;
      for (int i = 0; i < count; i++) {
        climbers[i] = i;
        sets[i] = x | members[i].added(cell, steps);
      }
      for (int level = Integer.bitCount(x) + 1; keepThoseAtLeastOn(level) > 1; level++) {
        for (int k = 0; k < count; k++) {
          if (isRepeated(k) && sets[k] != allowed) {
            return sets[k];
          }
        }
        stepUpFrom(level);
      }
      return x;
    }

    /**
     * Moves each chain that is on a level to its next set. This is {@link Successors#next} in three
     * loops, which lets the processor overlap the lookups of all chains.
     */
    private void stepUpFrom(int level) {
      for (int k = 0; k < count; k++) {
        turns[k] = cube.folding.stepsToLeast(sets[k]);
      }
      for (int k = 0; k < count; k++) {
        cells[k] = cube.cell(sets[k], turns[k]);
      }
      for (int k = 0; k < count; k++) {
        if (Integer.bitCount(sets[k]) == level) {
          sets[k] |= members[climbers[k]].added(cells[k], turns[k]);
        }
      }
    }

    /** Drops the chains that have ended below a level, and returns how many are left. */
    private int keepThoseAtLeastOn(int level) {
      int kept = 0;
      for (int k = 0; k < count; k++) {
        climbers[kept] = climbers[k];
        sets[kept] = sets[k];
        // Adds 1 if the set is high enough. A branch here would often be mispredicted.
        kept += (level - 1 - Integer.bitCount(sets[k])) >>> 31;
      }
      count = kept;
      return count;
    }

    private boolean isRepeated(int k) {
      int first = 0;
      while (sets[first] != sets[k]) {
        first++;
      }
      return first < k;
    }
  }
}
