package org.oscd.known;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.oscd.construct.Constructions;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.product.EmptySetMove;
import org.oscd.product.ImplicitFamily;

/** Works out which families some finds give, alone and by products. */
public final class Planner {
  /** What build and chain deliver. */
  public static final Planner STORED =
      new Planner(Find.ALL.stream().filter(find -> find.file() != null).toList(), false);

  /** What is known to exist. */
  public static final Planner KNOWN = new Planner(Find.ALL, true);

  /** Spink's Theorem 3.6 takes this many factors or more, all odd, and s >= 3. */
  private static final int SPINK_FACTORS = 6;

  /** The products that keep a kind. */
  private enum Product {
    EDGE_DISJOINT,
    GOOD,
    SPINK
  }

  private final List<Find> finds;
  private final boolean withSpink;
  private final int limit;
  private final Map<Map.Entry<Product, Integer>, Sums> sums = new ConcurrentHashMap<>();

  Planner(List<Find> finds, boolean withSpink) {
    this.finds = List.copyOf(finds);
    this.withSpink = withSpink;
    int largest = finds.stream().mapToInt(Find::n).max().orElse(0);
    limit = Math.max(ImplicitFamily.MAX_DIMENSION, 2 * largest * (largest + SPINK_FACTORS));
  }

  /** Returns a single find that serves, or else a product. */
  public Optional<Recipe> recipe(Problem problem) {
    Kind kind = problem.kind();
    return single(problem)
        .map(find -> new Recipe(List.of(find), kind, false))
        .or(
            () ->
                product(problem)
                    .map(
                        product ->
                            new Recipe(
                                sums(product, problem.s()).factors(problem.n()),
                                kind,
                                product == Product.SPINK)));
  }

  /** Returns the largest s that has a recipe, or 0. */
  public int best(int n, Kind kind, boolean good) {
    int s = largestFamily();
    while (s > 0 && !reaches(new Problem(n, s, kind, good))) {
      s--;
    }
    return s;
  }

  /** Returns the largest s of any find. */
  public int largestFamily() {
    return finds.stream().mapToInt(find -> find.problem().s()).max().orElse(0);
  }

  /** Returns the least n from which on every cube has a recipe for s, if there is one. */
  public OptionalInt threshold(int s, Kind kind) {
    // Factors with no common divisor leave no gap past half the limit, by Schur's bound. Otherwise
    // each prime in the second half is a gap, and there is one by Bertrand's postulate.
    int n = limit;
    while (n > 0 && reaches(new Problem(n, s, kind))) {
      n--;
    }
    return 2 * n > limit ? OptionalInt.empty() : OptionalInt.of(n + 1);
  }

  private boolean reaches(Problem problem) {
    return product(problem).isPresent() || single(problem).isPresent();
  }

  private Optional<Find> single(Problem problem) {
    return problem.n() > Cube.MAX_ROLLED_UP_DIMENSION
        ? Optional.empty()
        : finds.stream().filter(find -> find.answers(problem)).findFirst();
  }

  private Optional<Product> product(Problem problem) {
    int n = problem.n();
    int s = problem.s();
    // A lone SCD is good, but a product of good families need not be.
    if ((problem.good() && s > 1)
        || (problem.kind() == Kind.ORTHOGONAL && n < EmptySetMove.MIN_DIMENSION)) {
      return Optional.empty();
    }
    Product ours = problem.kind() == Kind.EDGE_DISJOINT ? Product.EDGE_DISJOINT : Product.GOOD;
    if (sums(ours, s).reaches(n)) {
      return Optional.of(ours);
    }
    return withSpink && ours == Product.GOOD && s >= 3 && sums(Product.SPINK, s).reaches(n)
        ? Optional.of(Product.SPINK)
        : Optional.empty();
  }

  private Sums sums(Product product, int s) {
    return sums.computeIfAbsent(
        Map.entry(product, s),
        unused ->
            new Sums(
                finds.stream()
                    .filter(find -> find.problem().s() >= s && isFactor(find, product))
                    .toList(),
                product == Product.SPINK ? SPINK_FACTORS : 0,
                limit));
  }

  private static boolean isFactor(Find find, Product product) {
    return switch (product) {
      case EDGE_DISJOINT -> find.isOf(Kind.EDGE_DISJOINT);
      case GOOD -> find.problem().good() && find.n() >= Constructions.MIN_GOOD_FACTOR;
      case SPINK -> find.isOf(Kind.ALMOST_ORTHOGONAL) && find.n() % 2 == 1;
    };
  }
}
