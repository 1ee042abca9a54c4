package org.oscd.construct;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.oscd.construct.Necklaces.NotUnrollableException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Witness.Place;

/** What the paper asks of edge-disjoint unimodal SCDs of N_n, whatever the representatives. */
final class NecklaceRules {
  private final Family family;
  private final int n;
  private final Rotation rotation;

  NecklaceRules(Family family) {
    this.family = family;
    n = family.n();
    rotation = new Rotation(n);
  }

  /** Each member's chains must be symmetric, saturated, unimodal and disjoint. */
  void requireUnimodalChains() {
    for (int i = 0; i < family.size(); i++) {
      IntIntHashMap holders = new IntIntHashMap();
      for (int c = 0; c < family.member(i).chainCount(); c++) {
        Place place = new Place(i, c);
        int[] chain = family.member(i).chain(c);
        requireUnimodal(place, chain);
        for (int set : chain) {
          if (!holders.putIfAbsent(rotation.least(set), c)) {
            Place other = new Place(i, holders.get(rotation.least(set)));
            throw new NotUnrollableException(
                name(set) + " is in both " + other + " and " + place, List.of(other, place), set);
          }
        }
      }
    }
  }

  private void requireUnimodal(Place place, int[] chain) {
    List<Place> here = List.of(place);
    if (chain.length == 0) {
      throw new NotUnrollableException(place + " is empty", here);
    }
    for (int k = 1; k < chain.length; k++) {
      if (capacity(chain[k - 1], chain[k]) == 0) {
        throw new NotUnrollableException(
            place
                + " is not a saturated chain: "
                + name(chain[k])
                + " does not cover "
                + name(chain[k - 1]),
            here,
            chain[k - 1],
            chain[k]);
      }
    }
    int bottom = chain[0];
    int top = chain[chain.length - 1];
    if (Integer.bitCount(bottom) + Integer.bitCount(top) != n) {
      throw new NotUnrollableException(
          place + ", from " + name(bottom) + " to " + name(top) + ", is not symmetric in N_" + n,
          here,
          bottom,
          top);
    }
    if (rotation.period(bottom) != rotation.period(top)) {
      throw new NotUnrollableException(
          place
              + " is not unimodal: its end "
              + name(bottom)
              + " has "
              + rotation.period(bottom)
              + " sets, but its end "
              + name(top)
              + " has "
              + rotation.period(top),
          here,
          bottom,
          top);
    }
    for (int k = 1; k < chain.length - 1; k++) {
      if (rotation.period(chain[k]) < n) {
        throw new NotUnrollableException(
            place + " is not unimodal: it passes through the deficient " + name(chain[k]),
            here,
            chain[k]);
      }
    }
  }

  void requireCapacities() {
    LongIntHashMap loads = new LongIntHashMap();
    for (Decomposition member : family.members()) {
      for (int c = 0; c < member.chainCount(); c++) {
        for (int k = 1; k < member.size(c); k++) {
          int lower = member.set(c, k - 1);
          int upper = member.set(c, k);
          int load = loads.addTo((long) rotation.least(lower) << 32 | rotation.least(upper), 1);
          if (load > 1 && load > capacity(lower, upper)) {
            List<Place> chains = chainsThrough(lower, upper);
            throw new NotUnrollableException(
                "the edge from "
                    + name(lower)
                    + " to "
                    + name(upper)
                    + " has capacity "
                    + capacity(lower, upper)
                    + ", but is in "
                    + list(chains),
                chains,
                lower,
                upper);
          }
        }
      }
    }
  }

  void requireAllNecklaces() {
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
        throw new NotUnrollableException(
            "no chains clash, but " + name(missing) + " is in no chain of decomposition " + (i + 1),
            List.of(),
            missing);
      }
    }
  }

  /** Counts the neighbours that the set farther from the middle has in the other's necklace. */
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

  static boolean covers(int upper, int lower) {
    return Cube.isSubset(lower, upper) && Integer.bitCount(lower ^ upper) == 1;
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

  /** Lists two or more chains. */
  static String list(List<Place> chains) {
    List<String> names = chains.stream().map(Place::toString).toList();
    return String.join(", ", names.subList(0, names.size() - 1))
        + " and "
        + names.get(names.size() - 1);
  }

  private String name(int set) {
    return "<" + Cube.format(set, n) + ">";
  }
}
