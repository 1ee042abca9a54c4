package org.oscd.verify;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.machine.Context;

/**
 * The checks of {@link WholeCube} for a rolled-up family, in the time and memory of its stored
 * chains. If every member's chains through an orbit are rotations of each other, then a fault at
 * any set of the orbit rotates to one at its least set. Other orbits are checked set by set.
 */
final class FoldedCube implements Checks {
  private static final int WORDS_PER_TASK = 1 << 10;

  /** Looks for a set y such that two members have both x and y in one chain. */
  private interface Finder {
    /** Returns y, or x if there is none; so many steps take x to the least set of its orbit. */
    int find(int x, int orbit, int steps);
  }

  private final Family family;
  private final Context context;
  private final Witnesses witnesses;
  private final FoldedSuccessors table;
  private @Nullable FoldedShortChains shortChains;

  FoldedCube(Family family, Context context) {
    this.context = context;
    this.family = family;
    long stored =
        family.members().stream()
            .mapToLong(member -> (long) member.orbits().setCount() + member.singles().setCount())
            .sum();
    context.requireMemory(
        8 * stored + (3L << family.n()) / 16, "checking this family of Q_" + family.n());
    witnesses = new Witnesses(family);
    table = new FoldedSuccessors(family);
  }

  @Override
  public Optional<Witness> notAPartition() {
    return context.map(family.size(), table::enter).stream().flatMap(Optional::stream).findFirst();
  }

  @Override
  public Optional<Witness> sharedEdge() {
    return firstShared(
        () ->
            (x, orbit, steps) -> {
              int added = 0;
              for (int i = 0; i < family.size(); i++) {
                int y = table.next(i, orbit, steps);
                if ((added & (x ^ y)) != 0) {
                  return y;
                }
                added |= x ^ y;
              }
              return x;
            });
  }

  @Override
  public Optional<Witness> sharedPair(boolean exceptEmptyAndFull) {
    return firstShared(() -> new PairFinder(exceptEmptyAndFull));
  }

  /** Climbs the chains through x side by side, which lets their cache misses overlap. */
  private final class PairFinder implements Finder {
    private final int s = family.size();
    private final int exempt;

    // The chains that go on: their members, the sets that they have reached, and the next.
    private final int[] members = new int[s];
    private final int[] sets = new int[s];
    private final int[] nexts = new int[s];

    // The sets above x so far, by level.
    private final int[] above = new int[(family.n() + 1) * s];
    private final int[] counts = new int[family.n() + 1];

    PairFinder(boolean exceptEmptyAndFull) {
      exempt = exceptEmptyAndFull ? Cube.full(family.n()) : 0;
    }

    @Override
    public int find(int x, int orbit, int steps) {
      Arrays.fill(counts, 0);
      for (int i = 0; i < s; i++) {
        members[i] = i;
        sets[i] = x;
        nexts[i] = table.next(i, orbit, steps);
      }
      for (int going = dropEnded(s); going > 0; going = dropEnded(going)) {
        for (int k = 0; k < going; k++) {
          if (!isNew(sets[k]) && !(x == 0 && sets[k] == exempt)) {
            return sets[k];
          }
        }
        for (int k = 0; k < going; k++) {
          nexts[k] = table.next(members[k], sets[k]);
        }
      }
      return x;
    }

    private int dropEnded(int going) {
      int kept = 0;
      for (int k = 0; k < going; k++) {
        int moves = -(sets[k] ^ nexts[k]) >>> 31;
        members[kept] = members[k];
        sets[kept] = nexts[k];
        kept += moves;
      }
      return kept;
    }

    private boolean isNew(int y) {
      int level = Integer.bitCount(y);
      int end = level * s + counts[level]++;
      above[end] = y;
      int first = level * s;
      while (above[first] != y) {
        first++;
      }
      return first == end;
    }
  }

  /** Returns the fault at the least orbit that has one, however many threads look. */
  private Optional<Witness> firstShared(Supplier<Finder> finders) {
    AtomicLong first = new AtomicLong(Long.MAX_VALUE);
    long[] pairs = new long[(table.words() + WORDS_PER_TASK - 1) / WORDS_PER_TASK];
    context.each(
        pairs.length,
        task -> {
          if (task < first.get()) {
            pairs[task] = scan(task * WORDS_PER_TASK, finders.get());
            if (pairs[task] != 0) {
              first.accumulateAndGet(task, Math::min);
            }
          }
        });
    return Arrays.stream(pairs)
        .filter(pair -> pair != 0)
        .boxed()
        .findFirst()
        .flatMap(pair -> witnesses.shared((int) (pair >>> Integer.SIZE), pair.intValue()));
  }

  /** Returns x and y in one number, or 0. */
  private long scan(int firstWord, Finder finder) {
    for (int word = firstWord; word < Math.min(table.words(), firstWord + WORDS_PER_TASK); word++) {
      for (long bits = table.leastSets(word); bits != 0; bits &= bits - 1) {
        int least = word << 6 | Long.numberOfTrailingZeros(bits);
        int orbit = table.orbit(least);
        boolean broken = false;
        for (int i = 0; i < family.size(); i++) {
          broken |= table.isBroken(i, orbit);
        }
        for (int turn = 0; turn < (broken ? table.p : 1); turn++) {
          int x = Cube.rotate(least, table.p, turn);
          int y = finder.find(x, orbit, broken ? table.stepsToLeast(x) : 0);
          if (y != x) {
            return (long) x << Integer.SIZE | y;
          }
        }
      }
    }
    return 0;
  }

  @Override
  public Optional<Witness> crowdedShortChains() {
    return areShortChainsRolledUp()
        ? shortChains().crowded()
        : new WholeCube(family).crowdedShortChains();
  }

  @Override
  public Map<Component, Integer> census() {
    return areShortChainsRolledUp() ? shortChains().census() : new WholeCube(family).census();
  }

  private FoldedShortChains shortChains() {
    if (shortChains == null) {
      shortChains = new FoldedShortChains(family, table);
    }
    return shortChains;
  }

  private boolean areShortChainsRolledUp() {
    return family.members().stream()
        .allMatch(
            member ->
                member.rotation() == table.p
                    && IntStream.range(0, member.singles().chainCount())
                        .allMatch(c -> member.size(c) > 2));
  }

  @Override
  public IntPredicate complementsOf(int member) {
    return other -> mirrorsInto(family.member(other), member);
  }

  /** Both have equally many steps, so it is enough that each step of one mirrors into the other. */
  private boolean mirrorsInto(Decomposition member, int other) {
    int full = Cube.full(family.n());
    int singles =
        member.rotation() == table.p ? member.singles().chainCount() : member.chainCount();
    for (int chain = 0; chain < member.chainCount(); ) {
      boolean rotates = chain >= singles && (chain - singles) % table.p == 0;
      for (int k = 1; k < member.size(chain); k++) {
        int mirrored = member.set(chain, k) ^ full;
        if (table.next(other, mirrored) != (member.set(chain, k - 1) ^ full)) {
          return false;
        }
        rotates &= !table.isBroken(other, table.orbit(table.least(mirrored)));
      }
      chain += rotates ? table.p : 1;
    }
    return true;
  }
}
