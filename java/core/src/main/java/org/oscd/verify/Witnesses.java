package org.oscd.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.verify.Witness.Place;

/** Puts faults into words. It decides nothing. */
final class Witnesses {
  private final Family family;

  Witnesses(Family family) {
    this.family = family;
  }

  Optional<Witness> empty(Place place) {
    return of(place + " is empty", List.of(place));
  }

  Optional<Witness> notAChain(Place place, int below, int set) {
    return of(
        place + " is not a chain: " + name(below) + " is not a proper subset of " + name(set),
        List.of(place),
        below,
        set);
  }

  /** The set is in this chain, and in one before it. */
  Optional<Witness> twice(Place place, int set) {
    List<Place> places = List.of(placeOf(place.member(), set), place);
    return of(name(set) + " is in both " + places.get(0) + " and " + places.get(1), places, set);
  }

  Optional<Witness> missing(int i, int set) {
    return of(name(set) + " is in no chain of decomposition " + (i + 1), List.of(), set);
  }

  Optional<Witness> tooManyChains(int i) {
    return of(
        "decomposition "
            + (i + 1)
            + " has "
            + family.member(i).chainCount()
            + " chains, but the minimum is "
            + Cube.width(family.n()),
        List.of());
  }

  Optional<Witness> notSymmetric(Place place, boolean endsFit) {
    int bottom = family.member(place.member()).bottom(place.chain());
    int top = family.member(place.member()).top(place.chain());
    return of(
        place
            + ", from "
            + name(bottom)
            + " to "
            + name(top)
            + (endsFit ? ", skips a level" : ", is not symmetric"),
        List.of(place),
        bottom,
        top);
  }

  Optional<Witness> shared(int x, int y) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; places.size() < 2; i++) {
      Place place = placeOf(i, x);
      if (Arrays.stream(family.member(i).chain(place.chain())).anyMatch(set -> set == y)) {
        places.add(place);
      }
    }
    return of(
        places.get(0) + " and " + places.get(1) + " both hold " + name(x) + " and " + name(y),
        places,
        x,
        y);
  }

  Optional<Witness> crowded(List<Place> places) {
    List<Integer> sets =
        places.stream()
            .flatMap(at -> Arrays.stream(family.member(at.member()).chain(at.chain())).boxed())
            .distinct()
            .toList();
    return Optional.of(
        new Witness(
            places.size()
                + " chains of one or two sets ("
                + few(places, Place::toString)
                + ") have only "
                + sets.size()
                + (sets.size() == 1 ? " set" : " sets")
                + " to own ("
                + few(sets, this::name)
                + ")",
            places,
            sets));
  }

  private static <T> String few(List<T> items, Function<T, String> name) {
    return items.stream().limit(4).map(name).collect(Collectors.joining(", "))
        + (items.size() > 4 ? ", ..." : "");
  }

  private Place placeOf(int i, int set) {
    return new Place(i, family.member(i).chainHolding(set).orElseThrow());
  }

  private String name(int set) {
    return Cube.format(set, family.n());
  }

  private static Optional<Witness> of(String reason, List<Place> chains, int... sets) {
    return Optional.of(new Witness(reason, chains, Arrays.stream(sets).boxed().toList()));
  }
}
