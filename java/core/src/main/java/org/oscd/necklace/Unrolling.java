package org.oscd.necklace;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.machine.Context;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Witness.Place;

/**
 * Unrolls the unimodal chains of several members so that the result is edge-disjoint or
 * almost-orthogonal, or else names chains that <em>clash</em>, which means that they cannot be
 * unrolled together.
 *
 * <p>How a chain unrolls depends on its representatives, and there are two things to choose. The
 * first is which of the parallel edges between two necklaces it takes. The second matters only if
 * its ends are deficient: rotating the whole chain changes which of its rotations keep the ends.
 *
 * <p>Two chains can get in each other's way only at a pair of necklaces that both hold. This class
 * finds those pairs. Unless the choices for the chains that have one are easy, it leaves them to
 * {@link Representatives}.
 */
public final class Unrolling {
  /**
   * Chains that cannot be unrolled together.
   *
   * @param low the lowest level that matters for that
   * @param high the highest such level
   */
  public record Clash(List<Place> chains, int low, int high) {}

  /** Two positions in a chain, whose two sets no chain of another member may hold as well. */
  record Span(int low, int high) {}

  /** A chain, with its spans that some other chain might have too. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared.
  record Contested(Place place, int[] sets, List<Span> spans) {}

  private final Family necklaces;
  private final int n;
  private final Rotation rotation;
  private final Kind kind;
  private final boolean edgesAreFixed;
  private final List<Clash> clashes = new ArrayList<>();
  private final Map<Place, int[]> chosen = new HashMap<>();

  /** Makes both choices, and keeps the given edges where it can. Any representatives will do. */
  public static Unrolling withAnyEdges(Family necklaces, Kind kind, Context context) {
    return new Unrolling(necklaces, kind, false, context);
  }

  /** Only rotates whole chains, where it must. The representatives must form chains of Q_n. */
  public static Unrolling withGivenEdges(Family necklaces, Kind kind, Context context) {
    return new Unrolling(necklaces, kind, true, context);
  }

  private Unrolling(Family necklaces, Kind kind, boolean edgesAreFixed, Context context) {
    this.necklaces = necklaces;
    this.kind = kind;
    this.edgesAreFixed = edgesAreFixed;
    n = necklaces.n();
    rotation = new Rotation(n);
    List<Contested> contested = findContested();
    // A search asks this often. Two quick tests settle most of its cases without a solver.
    if (edgesAreFixed) {
      if (rotateGreedily(contested)) {
        return;
      }
      findClashingPairs(contested);
    }
    if (clashes.isEmpty()) {
      try (Representatives representatives = new Representatives(n, edgesAreFixed, context)) {
        contested.forEach(representatives::add);
        if (representatives.choose()) {
          chosen.putAll(representatives.chosen());
        } else {
          clashes.add(new Clash(representatives.blame(), 0, n));
        }
      }
    }
  }

  /** Returns some clashes, or none if the family can be unrolled. */
  public List<Clash> clashes() {
    return clashes;
  }

  /** Returns the unrolled family. There must be no clash. */
  public Family family() {
    assert clashes.isEmpty();
    List<Decomposition> members = new ArrayList<>();
    for (int i = 0; i < necklaces.size(); i++) {
      Decomposition.Builder member = new Decomposition.Builder();
      for (int c = 0; c < necklaces.member(i).chainCount(); c++) {
        member.addChain(link(chosen.getOrDefault(new Place(i, c), necklaces.member(i).chain(c))));
      }
      members.add(member.build());
    }
    return Unimodal.unroll(new Family(n, members));
  }

  /** Rotates each representative, from the bottom up, until it covers the one below it. */
  private int[] link(int[] chain) {
    for (int k = 1; k < chain.length; k++) {
      while (!NecklaceRules.covers(chain[k], chain[k - 1])) {
        chain[k] = rotation.apply(chain[k], 1);
      }
    }
    return chain;
  }

  /** Returns the chains for which the choice matters, and notes the clashes that none can mend. */
  private List<Contested> findContested() {
    LongIntHashMap holderCounts = new LongIntHashMap();
    for (Decomposition member : necklaces.members()) {
      for (int c = 0; c < member.chainCount(); c++) {
        int[] sets = member.chain(c);
        for (Span span : spans(sets)) {
          holderCounts.addTo(key(sets[span.low], sets[span.high]), 1);
        }
      }
    }
    List<Contested> contested = new ArrayList<>();
    Map<Long, List<Place>> holders = new HashMap<>();
    Set<List<Place>> blamed = new HashSet<>();
    for (int i = 0; i < necklaces.size(); i++) {
      for (int c = 0; c < necklaces.member(i).chainCount(); c++) {
        Contested chain =
            new Contested(new Place(i, c), necklaces.member(i).chain(c), new ArrayList<>());
        for (Span span : spans(chain.sets)) {
          int x = chain.sets[span.low];
          int y = chain.sets[span.high];
          if (holderCounts.get(key(x, y)) == 1) {
            continue;
          }
          if (!edgesAreFixed || rotation.period(x) < n || rotation.period(y) < n) {
            chain.spans.add(span);
            continue;
          }
          // Each holder has all n rotations of this pair of sets, however it is rotated itself.
          List<Place> earlier = holders.computeIfAbsent(key(x, y), unused -> new ArrayList<>());
          for (Place other : earlier) {
            List<Place> both = List.of(other, chain.place);
            if (blamed.add(both)) {
              clashes.add(new Clash(both, Integer.bitCount(x), Integer.bitCount(y)));
            }
          }
          earlier.add(chain.place);
        }
        if (!chain.spans.isEmpty()) {
          contested.add(chain);
        }
      }
    }
    return contested;
  }

  /** Returns a chain's spans, the shortest first. The empty and the full set may be shared. */
  private List<Span> spans(int[] chain) {
    int longest = kind == Kind.EDGE_DISJOINT ? 1 : Math.max(1, Math.min(n, chain.length) - 1);
    List<Span> spans = new ArrayList<>();
    for (int length = 1; length <= longest; length++) {
      for (int high = length; high < chain.length; high++) {
        spans.add(new Span(high - length, high));
      }
    }
    return spans;
  }

  /** Returns the same number for any two pairs of sets that some choice could make equal. */
  private long key(int x, int y) {
    if (!edgesAreFixed) {
      return pair(rotation.least(x), rotation.least(y));
    }
    long least = Long.MAX_VALUE;
    for (int steps = 0; steps < n; steps++) {
      least = Math.min(least, pair(rotation.apply(x, steps), rotation.apply(y, steps)));
    }
    return least;
  }

  /** Gives each chain in turn its first rotation that fits, and says whether all have got one. */
  private boolean rotateGreedily(List<Contested> contested) {
    LongHashSet held = new LongHashSet();
    for (Contested chain : contested) {
      int steps = stepsToAvoid(chain, held);
      if (steps == n) {
        return false;
      }
      held.addAll(pairsOf(chain, steps));
      chosen.put(chain.place, rotation.apply(chain.sets, steps));
    }
    return true;
  }

  /** Notes each two chains that no rotation keeps apart. Only the difference in steps matters. */
  private void findClashingPairs(List<Contested> contested) {
    for (int k = 0; k < contested.size(); k++) {
      LongHashSet held = new LongHashSet(pairsOf(contested.get(k), 0));
      for (Contested later : contested.subList(k + 1, contested.size())) {
        if (stepsToAvoid(later, held) == n) {
          clashes.add(new Clash(List.of(contested.get(k).place, later.place), 0, n));
        }
      }
    }
  }

  /** Returns the fewest steps of rotation after which a chain has no pair that is held, or n. */
  private int stepsToAvoid(Contested chain, LongHashSet held) {
    int steps = 0;
    while (steps < n && pairsOf(chain, steps).removeAll(held) > 0) {
      steps++;
    }
    return steps;
  }

  /** Returns the contested pairs of sets that a chain holds once it is rotated and unrolled. */
  private LongArrayList pairsOf(Contested chain, int steps) {
    int[] sets = rotation.apply(chain.sets, steps);
    LongArrayList pairs = new LongArrayList();
    for (Span span : chain.spans) {
      pairs.add(unrolledPairs(rotation, sets[span.low], sets[span.high]));
    }
    return pairs;
  }

  /**
   * Returns the pairs of sets that a chain through x and y holds in their place once it is
   * unrolled. If one of the two is a deficient end with d sets, those are the first d rotations.
   * Otherwise they are all n rotations, and the one that has the least x stands for them.
   */
  static long[] unrolledPairs(Rotation rotation, int x, int y) {
    int copies = Math.min(rotation.period(x), rotation.period(y));
    boolean full = copies == rotation.order();
    long[] pairs = new long[full ? 1 : copies];
    for (int k = 0; k < pairs.length; k++) {
      int steps = full ? rotation.stepsToLeast(x) : k;
      pairs[k] = pair(rotation.apply(x, steps), rotation.apply(y, steps));
    }
    return pairs;
  }

  static long pair(int x, int y) {
    return (long) x << 32 | y;
  }
}
