package org.oscd.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.oscd.Internal;
import org.oscd.cube.Kind;

/** Works out which families some base cases give, alone and by products. */
@Internal
public final class Planner {
  private final List<Entry> entries;

  public Planner(List<Entry> entries) {
    this.entries = List.copyOf(entries);
  }

  /** Returns a single entry that serves, or else the factors that are quickest to load. */
  public Optional<List<Entry>> recipe(int n, int s, Kind kind) {
    Optional<Entry> direct =
        entries.stream()
            .filter(
                entry -> entry.problem().n() == n && entry.problem().s() >= s && entry.gives(kind))
            .findFirst();
    if (direct.isPresent()) {
      return Optional.of(List.of(direct.get()));
    }
    List<Entry> factors =
        entries.stream()
            .filter(entry -> entry.problem().s() >= s && entry.isFactorFor(kind))
            .toList();
    double[] cost = new double[n + 1];
    Entry[] last = new Entry[n + 1];
    Arrays.fill(cost, 1, n + 1, Double.POSITIVE_INFINITY);
    for (int total = 1; total <= n; total++) {
      for (Entry factor : factors) {
        int size = factor.problem().n();
        // The constant keeps a product from being made of very many tiny factors.
        double sum =
            size > total
                ? Double.POSITIVE_INFINITY
                : cost[total - size] + Math.scalb(1.0, size) + 1000;
        if (sum < cost[total]) {
          cost[total] = sum;
          last[total] = factor;
        }
      }
    }
    if (Double.isInfinite(cost[n]) || (kind == Kind.ORTHOGONAL && n < 5)) {
      return Optional.empty();
    }
    List<Entry> recipe = new ArrayList<>();
    for (int rest = n; rest > 0; rest -= last[rest].problem().n()) {
      recipe.add(last[rest]);
    }
    recipe.sort(Comparator.comparingInt(entry -> -entry.problem().n()));
    return Optional.of(recipe);
  }

  /** Returns the largest s that has a recipe, or 0. */
  public int best(int n, Kind kind) {
    int s = largestFamily();
    while (s > 0 && recipe(n, s, kind).isEmpty()) {
      s--;
    }
    return s;
  }

  /** Returns the largest s of any entry. */
  public int largestFamily() {
    return entries.stream().mapToInt(entry -> entry.problem().s()).max().orElse(0);
  }

  /** Returns the least n from which on every cube has a recipe for s, if there is one. */
  public OptionalInt threshold(int s, Kind kind) {
    int largest = entries.stream().mapToInt(entry -> entry.problem().n()).max().orElse(0);
    // Beyond all entries every recipe is a product, and any factor added to it gives another. So a
    // run of that many recipes never ends, and by Schur's bound it starts below the square.
    int lastGap = 0;
    for (int n = 1; n <= largest * (largest + 2); n++) {
      if (recipe(n, s, kind).isEmpty()) {
        lastGap = n;
      } else if (n - Math.max(lastGap, largest) >= largest) {
        return OptionalInt.of(lastGap + 1);
      }
    }
    return OptionalInt.empty();
  }

  /** Describes a recipe, as in "Q11^2 x Q7". */
  public static String describe(List<Entry> recipe, Kind kind) {
    Map<Entry, Long> powers =
        recipe.stream()
            .collect(
                Collectors.groupingBy(entry -> entry, LinkedHashMap::new, Collectors.counting()));
    StringJoiner product = new StringJoiner(" x ");
    powers.forEach(
        (entry, power) -> product.add("Q" + entry.problem().n() + (power > 1 ? "^" + power : "")));
    return recipe.get(0).isOf(kind) ? product.toString() : "orthogonalize " + product;
  }
}
