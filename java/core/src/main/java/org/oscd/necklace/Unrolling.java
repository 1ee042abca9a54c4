package org.oscd.necklace;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Witness;

/**
 * Chooses representatives so that SCDs of the necklace poset unroll without meeting too often.
 *
 * <p>A chain of full necklaces unrolls in one way, once its edges are chosen. One with deficient
 * ends has n ways, as any run of rotations may get the ends. Those are searched by backtracking.
 */
public final class Unrolling {
  /**
   * Chains that cannot be unrolled together.
   *
   * @param low the level from which they meet
   * @param high the level up to which they meet
   */
  public record Clash(List<Witness.Place> chains, int low, int high) {}

  private final int n;
  private final boolean allPairs;
  private final List<List<NecklaceChain>> scds;
  private final List<Clash> clashes = new ArrayList<>();

  /** The chains whose ends may meet those of others, with these others. */
  private final Map<Witness.Place, Set<Witness.Place>> rivals = new LinkedHashMap<>();

  private final Map<Witness.Place, Integer> choices = new HashMap<>();

  /**
   * Unrolls a family.
   *
   * @param allPairs whether chains must share no pair of sets, and not just no edge
   */
  public Unrolling(int n, List<List<NecklaceChain>> scds, boolean allPairs) {
    this.n = n;
    this.scds = scds;
    this.allPairs = allPairs;
    findRivals();
    if (clashes.isEmpty()) {
      chooseEnds();
    }
  }

  /** Returns what stands in the way of unrolling, or nothing. */
  public List<Clash> clashes() {
    return clashes;
  }

  /** Returns the unrolled family, provided that nothing clashes. */
  public Family family() {
    List<Decomposition> members = new ArrayList<>();
    for (int i = 0; i < scds.size(); i++) {
      List<NecklaceChain> chosen = new ArrayList<>();
      for (int j = 0; j < scds.get(i).size(); j++) {
        chosen.add(scds.get(i).get(j).rotated(choices.getOrDefault(new Witness.Place(i, j), 0)));
      }
      members.add(NecklaceChain.unroll(chosen));
    }
    return new Family(n, members);
  }

  private void findRivals() {
    Rotation rotation = new Rotation(n);
    Map<Long, List<Witness.Place>> holders = new HashMap<>();
    Set<List<Witness.Place>> blamed = new HashSet<>();
    for (int i = 0; i < scds.size(); i++) {
      for (int j = 0; j < scds.get(i).size(); j++) {
        Witness.Place place = new Witness.Place(i, j);
        for (long pair : pairs(chain(place).sets())) {
          int x = (int) (pair >> 32);
          int y = (int) pair;
          long orbit =
              IntStream.range(0, n)
                  .mapToLong(steps -> pair(rotation.apply(x, steps), rotation.apply(y, steps)))
                  .min()
                  .orElseThrow();
          List<Witness.Place> earlier = holders.computeIfAbsent(orbit, unused -> new ArrayList<>());
          for (Witness.Place other : earlier) {
            List<Witness.Place> both = List.of(other, place);
            if (rotation.period(x) == n && rotation.period(y) == n) {
              if (blamed.add(both)) {
                clashes.add(new Clash(both, Integer.bitCount(x), Integer.bitCount(y)));
              }
            } else if (IntStream.range(0, n).anyMatch(steps -> fit(other, 0, place, steps))) {
              rivals.computeIfAbsent(other, unused -> new LinkedHashSet<>()).add(place);
              rivals.computeIfAbsent(place, unused -> new LinkedHashSet<>()).add(other);
            } else if (blamed.add(both)) {
              clashes.add(new Clash(both, 0, n));
            }
          }
          earlier.add(place);
        }
      }
    }
  }

  private void chooseEnds() {
    for (Witness.Place start : rivals.keySet()) {
      if (choices.containsKey(start)) {
        continue;
      }
      List<Witness.Place> group = new ArrayList<>(List.of(start));
      for (int k = 0; k < group.size(); k++) {
        requireNonNull(rivals.get(group.get(k))).stream()
            .filter(other -> !group.contains(other))
            .toList()
            .forEach(group::add);
      }
      if (!choose(group, 0)) {
        clashes.add(new Clash(group, 0, n));
        return;
      }
    }
  }

  private boolean choose(List<Witness.Place> group, int index) {
    if (index == group.size()) {
      return true;
    }
    Witness.Place place = group.get(index);
    // Rotating a whole group changes nothing, so its first chain needs one try.
    for (int steps = 0; steps < (index == 0 ? 1 : n); steps++) {
      int mine = steps;
      if (requireNonNull(rivals.get(place)).stream()
          .filter(choices::containsKey)
          .allMatch(other -> fit(place, mine, other, choices.getOrDefault(other, 0)))) {
        choices.put(place, steps);
        if (choose(group, index + 1)) {
          return true;
        }
        choices.remove(place);
      }
    }
    return false;
  }

  private boolean fit(Witness.Place a, int stepsA, Witness.Place b, int stepsB) {
    LongHashSet held = new LongHashSet();
    chain(a).rotated(stepsA).unroll().forEach(copy -> held.addAll(pairs(copy)));
    return chain(b).rotated(stepsB).unroll().stream()
        .flatMapToLong(copy -> Arrays.stream(pairs(copy)))
        .noneMatch(held::contains);
  }

  /** Returns the pairs of sets that no chain of another member may hold, the closest first. */
  private long[] pairs(int[] chain) {
    LongArrayList pairs = new LongArrayList();
    for (int gap = 1; gap == 1 || (allPairs && gap < Math.min(n, chain.length)); gap++) {
      for (int k = gap; k < chain.length; k++) {
        pairs.add(pair(chain[k - gap], chain[k]));
      }
    }
    return pairs.toArray();
  }

  private static long pair(int x, int y) {
    return (long) x << 32 | y;
  }

  private NecklaceChain chain(Witness.Place place) {
    return scds.get(place.member()).get(place.chain());
  }
}
