package org.oscd.necklace;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Witness;
import org.oscd.verify.Witness.Place;

/**
 * Checks that a family consists of edge-disjoint unimodal SCDs of N_n, as the paper defines them.
 * The answers do not depend on which representatives the family lists.
 */
public final class NecklaceRules {
  private final Family family;
  private final int n;
  private final Rotation rotation;

  public NecklaceRules(Family family) {
    this.family = family;
    n = family.n();
    rotation = new Rotation(n);
  }

  /** Finds a chain that is not saturated, symmetric and unimodal, or that meets another. */
  public Optional<Witness> faultyChain() {
    for (int i = 0; i < family.size(); i++) {
      IntIntHashMap holders = new IntIntHashMap();
      for (int c = 0; c < family.member(i).chainCount(); c++) {
        Place place = new Place(i, c);
        int[] chain = family.member(i).chain(c);
        Optional<Witness> fault = faultOf(place, chain);
        if (fault.isPresent()) {
          return fault;
        }
        for (int set : chain) {
          if (!holders.putIfAbsent(rotation.least(set), c)) {
            List<Place> both = List.of(new Place(i, holders.get(rotation.least(set))), place);
            return witness(name(set) + " is in both " + list(both), both, set);
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> faultOf(Place place, int[] chain) {
    List<Place> here = List.of(place);
    if (chain.length == 0) {
      return witness(place + " is empty", here);
    }
    for (int k = 1; k < chain.length; k++) {
      if (capacity(chain[k - 1], chain[k]) == 0) {
        String gap = name(chain[k]) + " does not cover " + name(chain[k - 1]);
        return witness(place + " is not a saturated chain: " + gap, here, chain[k - 1], chain[k]);
      }
    }
    int bottom = chain[0];
    int top = chain[chain.length - 1];
    if (Integer.bitCount(bottom) + Integer.bitCount(top) != n) {
      String ends = ", from " + name(bottom) + " to " + name(top);
      return witness(place + ends + ", is not symmetric in N_" + n, here, bottom, top);
    }
    if (rotation.period(bottom) != rotation.period(top)) {
      String lower = "its end " + name(bottom) + " has " + rotation.period(bottom) + " sets";
      String upper = "its end " + name(top) + " has " + rotation.period(top);
      return witness(place + " is not unimodal: " + lower + ", but " + upper, here, bottom, top);
    }
    for (int k = 1; k < chain.length - 1; k++) {
      if (rotation.period(chain[k]) < n) {
        String passage = "it passes through the deficient " + name(chain[k]);
        return witness(place + " is not unimodal: " + passage, here, chain[k]);
      }
    }
    return Optional.empty();
  }

  /** Finds an edge of N_n that is in more chains than its capacity. */
  public Optional<Witness> overloadedEdge() {
    LongIntHashMap loads = new LongIntHashMap();
    for (Decomposition member : family.members()) {
      for (int c = 0; c < member.chainCount(); c++) {
        for (int k = 1; k < member.size(c); k++) {
          int lower = member.set(c, k - 1);
          int upper = member.set(c, k);
          int load = loads.addTo(Unrolling.pair(rotation.least(lower), rotation.least(upper)), 1);
          if (load > 1 && load > capacity(lower, upper)) {
            List<Place> chains = chainsThrough(lower, upper);
            String edge = "the edge from " + name(lower) + " to " + name(upper);
            String excess = " has capacity " + capacity(lower, upper) + ", but is in ";
            return witness(edge + excess + list(chains), chains, lower, upper);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Finds a necklace that some member leaves out. The reason assumes that no chains clash. */
  public Optional<Witness> missingNecklace() {
    for (int i = 0; i < family.size(); i++) {
      BitSet seen = new BitSet();
      Decomposition member = family.member(i);
      for (int c = 0; c < member.chainCount(); c++) {
        for (int set : member.chain(c)) {
          IntStream.range(0, n).forEach(steps -> seen.set(rotation.apply(set, steps)));
        }
      }
      int missing = seen.nextClearBit(0);
      if (missing <= Cube.full(n)) {
        return witness(
            "no chains clash, but " + name(missing) + " is in no chain of decomposition " + (i + 1),
            List.of(),
            missing);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the capacity of the edge between two necklaces, or 0 if there is no such edge. Take a
   * set of the necklace that is farther from the middle: the capacity is the number of its
   * neighbours in the other necklace.
   */
  private int capacity(int lower, int upper) {
    boolean fromBelow = 2 * Integer.bitCount(lower) < n;
    return (int)
        IntStream.range(0, rotation.period(fromBelow ? upper : lower))
            .filter(
                steps ->
                    fromBelow
                        ? covers(rotation.apply(upper, steps), lower)
                        : covers(upper, rotation.apply(lower, steps)))
            .count();
  }

  /** Says whether one set is another with one more element. */
  static boolean covers(int upper, int lower) {
    return Cube.isSubset(lower, upper) && Integer.bitCount(lower ^ upper) == 1;
  }

  /** Says whether representatives form a chain of Q_n as they are. */
  static boolean isSaturated(int[] sets) {
    return IntStream.range(1, sets.length).allMatch(k -> covers(sets[k], sets[k - 1]));
  }

  private List<Place> chainsThrough(int lower, int upper) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < family.size(); i++) {
      for (int c = 0; c < family.member(i).chainCount(); c++) {
        if (Arrays.stream(family.member(i).chain(c))
                .map(rotation::least)
                .filter(set -> set == rotation.least(lower) || set == rotation.least(upper))
                .count()
            == 2) {
          places.add(new Place(i, c));
        }
      }
    }
    return places;
  }

  private static Optional<Witness> witness(String reason, List<Place> chains, Integer... sets) {
    return Optional.of(new Witness(reason, List.copyOf(chains), List.of(sets)));
  }

  /** Names two or more chains, in the form "A, B and C". */
  public static String list(List<Place> chains) {
    List<String> names = chains.stream().map(Place::toString).toList();
    return String.join(", ", names.subList(0, names.size() - 1))
        + " and "
        + names.get(names.size() - 1);
  }

  private String name(int set) {
    return "<" + Cube.format(set, n) + ">";
  }
}
