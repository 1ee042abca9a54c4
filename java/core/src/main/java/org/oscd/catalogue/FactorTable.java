package org.oscd.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes each n as a sum of the dimensions of some entries, which may repeat, as a sum of money is
 * paid in coins. Of all ways it takes the one whose families are quickest to load, and as loading
 * Q_k costs about 2^k, that is one with small factors: Q12 x Q12 in place of Q16 x Q8.
 */
final class FactorTable {
  /**
   * What a factor costs beside its sets. This keeps a product from having hundreds of tiny factors,
   * each of which adds to the work for a chain. The value is a guess; another would change which
   * family 'build' and 'chain' deliver.
   */
  private static final int COST_PER_FACTOR = 1000;

  private final int fewest;

  /** At [k][n], a factor of the cheapest sum for n that has at least k factors; or null. */
  private final @Nullable Entry[][] last;

  /** Works out the sums of at least {@code fewest} factors, for each n up to a limit. */
  FactorTable(List<Entry> factors, int fewest, int limit) {
    this.fewest = fewest;
    last = new Entry[fewest + 1][limit + 1];
    double[][] cost = new double[fewest + 1][limit + 1];
    for (int count = 0; count <= fewest; count++) {
      Arrays.fill(cost[count], count == 0 ? 1 : 0, limit + 1, Double.POSITIVE_INFINITY);
      double[] rest = cost[Math.max(0, count - 1)];
      for (int total = 1; total <= limit; total++) {
        for (Entry factor : factors) {
          double sum =
              factor.n() > total
                  ? Double.POSITIVE_INFINITY
                  : rest[total - factor.n()] + (1L << factor.n()) + COST_PER_FACTOR;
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
  List<Entry> factors(int n) {
    List<Entry> factors = new ArrayList<>();
    for (int rest = n; rest > 0; ) {
      Entry factor = requireNonNull(last[Math.max(0, fewest - factors.size())][rest]);
      factors.add(factor);
      rest -= factor.n();
    }
    factors.sort(Comparator.comparingInt(factor -> -factor.n()));
    return factors;
  }
}
