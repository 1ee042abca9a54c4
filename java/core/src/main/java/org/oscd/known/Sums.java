package org.oscd.known;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For each n up to a limit, the factors with that sum of dimensions that are quickest to load. */
final class Sums {
  private final int fewest;

  /** By the number of factors that are needed at least, and by n. */
  private final @Nullable Find[][] last;

  Sums(List<Find> factors, int fewest, int limit) {
    this.fewest = fewest;
    last = new Find[fewest + 1][limit + 1];
    double[][] cost = new double[fewest + 1][limit + 1];
    for (int count = 0; count <= fewest; count++) {
      Arrays.fill(cost[count], count == 0 ? 1 : 0, limit + 1, Double.POSITIVE_INFINITY);
      double[] rest = cost[Math.max(0, count - 1)];
      for (int total = 1; total <= limit; total++) {
        for (Find factor : factors) {
          // The constant keeps a product from being made of very many tiny factors.
          double sum =
              factor.n() > total
                  ? Double.POSITIVE_INFINITY
                  : rest[total - factor.n()] + (1L << factor.n()) + 1000;
          if (sum < cost[count][total]) {
            cost[count][total] = sum;
            last[count][total] = factor;
          }
        }
      }
    }
  }

  boolean reaches(int n) {
    return last[fewest][n] != null;
  }

  /** Returns the factors for an n that is reached, the largest first. */
  List<Find> factors(int n) {
    List<Find> factors = new ArrayList<>();
    for (int rest = n; rest > 0; ) {
      Find factor = requireNonNull(last[Math.max(0, fewest - factors.size())][rest]);
      factors.add(factor);
      rest -= factor.n();
    }
    factors.sort(Comparator.comparingInt(factor -> -factor.n()));
    return factors;
  }
}
