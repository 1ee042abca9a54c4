package org.oscd.verify;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.verify.Witness.Place;

/**
 * The {@link ShortChainGraph} of a family whose short chains are all rolled up, worked out from the
 * graph on orbits. That has p times fewer chains and sets in each part, so it is crowded exactly if
 * the whole graph is.
 */
final class FoldedShortChains {
  private final Family family;
  private final FoldedSuccessors table;
  private final int p;
  private final ShortChainGraph folded;

  // The ends of the stored short chains, linked by orbit. Ends 2c and 2c + 1 belong to one chain.
  private final IntIntHashMap lastEnd = new IntIntHashMap();
  private final IntArrayList endsBefore = new IntArrayList();
  private final IntArrayList sets = new IntArrayList();
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList chains = new IntArrayList();

  FoldedShortChains(Family family, FoldedSuccessors table) {
    this.family = family;
    this.table = table;
    p = table.p;
    folded =
        new ShortChainGraph(
            family.members().stream().map(Decomposition::orbits).toList(), table::least);
    for (int i = 0; i < family.size(); i++) {
      Decomposition orbits = family.member(i).orbits();
      int singles = family.member(i).singles().chainCount();
      for (int chain = 0; chain < orbits.chainCount(); chain++) {
        if (orbits.size(chain) <= 2) {
          addEnd(orbits.bottom(chain));
          addEnd(orbits.top(chain));
          members.add(i);
          chains.add(singles + chain * p);
        }
      }
    }
  }

  private void addEnd(int set) {
    int least = table.least(set);
    endsBefore.add(lastEnd.getOrDefault(least, -1));
    lastEnd.put(least, sets.size());
    sets.add(set);
  }

  /** Returns the steps that rotate one set to another of its orbit. */
  private int steps(int from, int to) {
    return (table.stepsToLeast(from) - table.stepsToLeast(to) + p) % p;
  }

  /** Returns the other end of the rotation of a chain that has this set at this end. */
  private int across(int end, int set) {
    return Cube.rotate(sets.get(end ^ 1), p, steps(sets.get(end), set));
  }

  Map<Component, Integer> census() {
    return folded.census(
        (set, shape) -> {
          int copies = shape.onCycles() == 0 ? p : copies(set);
          int fold = p / copies;
          return Map.entry(
              new Component(
                  shape.chains() * fold,
                  shape.sets() * fold,
                  shape.onCycles() * fold,
                  shape.branches()),
              copies);
        });
  }

  /** A way that comes back to an orbit at another set shows a rotation that keeps the component. */
  private int copies(int start) {
    int copies = p;
    IntIntHashMap reached = new IntIntHashMap();
    reached.put(table.least(start), start);
    IntArrayList queue = IntArrayList.from(start);
    for (int k = 0; k < queue.size() && copies > 1; k++) {
      for (int end = lastEnd.get(table.least(queue.get(k))); end >= 0; end = endsBefore.get(end)) {
        int other = across(end, queue.get(k));
        if (reached.putIfAbsent(table.least(other), other)) {
          queue.add(other);
        } else {
          int turn = steps(reached.get(table.least(other)), other);
          copies = BigInteger.valueOf(copies).gcd(BigInteger.valueOf(turn)).intValue();
        }
      }
    }
    return copies;
  }

  Optional<Witness> crowded() {
    return folded.setOfCrowdedComponent().stream().boxed().findFirst().flatMap(this::twoCyclesNear);
  }

  /**
   * A crowded component can fill much of the cube, so this names just a part that is crowded too.
   */
  private Optional<Witness> twoCyclesNear(int start) {
    record Link(Place place, int from, int to) {}
    Map<Integer, Link> wayTo = new HashMap<>();
    Set<Place> passed = new HashSet<>();
    List<Link> closing = new ArrayList<>();
    IntArrayList queue = IntArrayList.from(start);
    for (int k = 0; closing.size() < 2; k++) {
      int set = queue.get(k);
      for (int end = lastEnd.get(table.least(set)); end >= 0; end = endsBefore.get(end)) {
        Place place =
            new Place(members.get(end / 2), chains.get(end / 2) + steps(sets.get(end), set));
        Link link = new Link(place, set, across(end, set));
        if (!passed.add(place)) {
          continue;
        }
        if (link.to != start && wayTo.putIfAbsent(link.to, link) == null) {
          queue.add(link.to);
        } else {
          closing.add(link);
        }
      }
    }
    Set<Link> links = new LinkedHashSet<>(closing);
    for (Link last : closing) {
      for (int end : new int[] {last.from, last.to}) {
        for (Link link = wayTo.get(end); link != null; link = wayTo.get(link.from)) {
          links.add(link);
        }
      }
    }
    return new Witnesses(family)
        .crowded(
            links.stream().map(Link::place).toList(),
            links.stream().flatMap(link -> Stream.of(link.from, link.to)).distinct().toList());
  }
}
