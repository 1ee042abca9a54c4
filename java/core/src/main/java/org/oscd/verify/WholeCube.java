package org.oscd.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.machine.Heap;
import org.oscd.verify.Witness.Place;

/** The reference: it looks at every set of every chain, and knows no symmetry. */
final class WholeCube implements Checks {
  private final Family family;
  private final int n;
  private final Witnesses witnesses;

  WholeCube(Family family) {
    this.family = family;
    n = family.n();
    witnesses = new Witnesses(family);
  }

  @Override
  public Optional<Witness> notAPartition() {
    return IntStream.range(0, family.size())
        .mapToObj(this::notAPartition)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Witness> notAPartition(int i) {
    Decomposition member = family.member(i);
    BitSet seen = new BitSet();
    for (int chain = 0; chain < member.chainCount(); chain++) {
      int[] sets = member.chain(chain);
      if (sets.length == 0) {
        return witnesses.empty(new Place(i, chain));
      }
      for (int k = 0; k < sets.length; k++) {
        if (k > 0 && (sets[k - 1] == sets[k] || !Cube.isSubset(sets[k - 1], sets[k]))) {
          return witnesses.notAChain(new Place(i, chain), sets[k - 1], sets[k]);
        }
        if (seen.get(sets[k])) {
          return witnesses.twice(new Place(i, chain), sets[k]);
        }
        seen.set(sets[k]);
      }
    }
    int missing = seen.nextClearBit(0);
    return missing < 1 << n ? witnesses.missing(i, missing) : Optional.empty();
  }

  @Override
  public Optional<Witness> sharedEdge() {
    int[] added = new int[1 << n]; // For each set, the elements that chains have added to it.
    for (Decomposition member : family.members()) {
      for (int chain = 0; chain < member.chainCount(); chain++) {
        int[] sets = member.chain(chain);
        for (int k = 1; k < sets.length; k++) {
          int x = sets[k - 1];
          int y = sets[k];
          if ((added[x] & (x ^ y)) != 0) {
            return witnesses.shared(x, y);
          }
          added[x] |= x ^ y;
        }
      }
    }
    return Optional.empty();
  }

  /** For each x, lists the sets above x in its chain of each member, and looks for a repeat. */
  @Override
  public Optional<Witness> sharedPair(boolean exceptEmptyAndFull) {
    Heap.require((family.size() + 1L) << (n + 2), "comparing the chains of Q_" + n);
    int[][] successors = new int[family.size()][];
    int[] lastSeenAbove = new int[1 << n];
    Arrays.fill(lastSeenAbove, -1);
    Arrays.setAll(successors, i -> successors(family.member(i)));
    for (int x = 0; x < 1 << n; x++) {
      for (int[] next : successors) {
        for (int y = next[x]; y != 0; y = next[y]) {
          if (lastSeenAbove[y] == x && !(exceptEmptyAndFull && x == 0 && y == Cube.full(n))) {
            return witnesses.shared(x, y);
          }
          lastSeenAbove[y] = x;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns for each set the next one up in its chain, or 0 at a top. */
  private int[] successors(Decomposition member) {
    int[] next = new int[1 << n];
    for (int chain = 0; chain < member.chainCount(); chain++) {
      int[] sets = member.chain(chain);
      for (int k = 1; k < sets.length; k++) {
        next[sets[k - 1]] = sets[k];
      }
    }
    return next;
  }

  @Override
  public Optional<Witness> crowdedShortChains() {
    ShortChainGraph graph = new ShortChainGraph(family.members(), set -> set);
    return graph.setOfCrowdedComponent().stream()
        .boxed()
        .findFirst()
        .flatMap(set -> witnesses.crowded(graph.chainsWith(set), graph.setsWith(set)));
  }

  @Override
  public Map<Component, Integer> census() {
    return new ShortChainGraph(family.members(), set -> set)
        .census((set, shape) -> Map.entry(shape, 1));
  }

  @Override
  public IntPredicate complementsOf(int member) {
    int[] next = successors(family.member(member));
    return other -> isComplement(family.member(other), next);
  }

  /** Both have equally many steps, so it is enough that each step of one mirrors into the other. */
  private boolean isComplement(Decomposition member, int[] nextInOther) {
    int full = Cube.full(n);
    for (int chain = 0; chain < member.chainCount(); chain++) {
      for (int k = 1; k < member.size(chain); k++) {
        if (nextInOther[member.set(chain, k) ^ full] != (member.set(chain, k - 1) ^ full)) {
          return false;
        }
      }
    }
    return true;
  }
}
