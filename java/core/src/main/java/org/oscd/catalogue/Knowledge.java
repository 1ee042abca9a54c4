package org.oscd.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.oscd.construct.Constructions;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.guard.Sizes;
import org.oscd.product.EmptySetMove;
import org.oscd.product.ImplicitFamily;

/**
 * Says which families follow from the catalogue's entries, alone or by products, for n up to 1,000.
 * For example, {@code Knowledge.ALL.largest(24, Kind.EDGE_DISJOINT, false)} is 13, and the recipe
 * for that problem names the search that found the family.
 *
 * <p>A problem is solved if {@link #ALL} has a recipe for it, impossible if its s is past the
 * {@link UpperBound}, and otherwise open. Any thread may ask, and no stored family is read.
 */
public final class Knowledge {
  /** What follows from the stored entries. This is what {@link Catalogue} delivers. */
  public static final Knowledge STORED =
      new Knowledge(Index.ENTRIES.stream().filter(entry -> entry.file() != null).toList(), false);

  /** All that is known to exist: also by entries that are only recorded, and by Spink's theorem. */
  public static final Knowledge ALL = new Knowledge(Index.ENTRIES, true);

  /** Spink's Theorem 3.6 needs at least this many factors, all of odd dimension, and s >= 3. */
  private static final int SPINK_FACTORS = 6;

  /** The theorems by which a product is of the same kind as its factors (docs/products.md). */
  private enum Theorem {
    /** Edge-disjoint factors give an edge-disjoint product. */
    EDGE_DISJOINT,
    /** Good factors give an almost-orthogonal product. */
    GOOD,
    /** Enough almost-orthogonal factors of odd dimension give an almost-orthogonal product. */
    SPINK
  }

  private final List<Entry> entries;
  private final boolean withSpink;
  private final int mostMembers;

  /** Products are worked out up to this n, which is twice as far as any threshold can lie. */
  private final int horizon;

  /** The products for each theorem and s that has been asked about. */
  private final Map<Map.Entry<Theorem, Integer>, FactorTable> tables = new ConcurrentHashMap<>();

  Knowledge(List<Entry> entries, boolean withSpink) {
    this.entries = entries;
    this.withSpink = withSpink;
    mostMembers = entries.stream().mapToInt(entry -> entry.problem().s()).max().orElse(0);
    int largestCube = entries.stream().mapToInt(Entry::n).max().orElse(0);
    horizon =
        Math.max(ImplicitFamily.MAX_DIMENSION, 2 * largestCube * (largestCube + SPINK_FACTORS));
  }

  /**
   * Returns the largest s that the paper has: by its Table 1, and past n = 25 by the products of
   * its base cases.
   */
  public static int inPaper(int n, Kind kind) {
    requireDimension(n);
    return PaperTable.value(n, kind);
  }

  /**
   * Returns the largest s that has a recipe.
   *
   * @param good whether the family must also be good, which only an almost-orthogonal one can be
   */
  public int largest(int n, Kind kind, boolean good) {
    requireDimension(n);
    int s = mostMembers;
    while (s > 0 && !reaches(new Problem(n, s, kind, good))) {
      s--;
    }
    return s;
  }

  /**
   * Returns a recipe with a single entry if one serves, and otherwise a product if there is one.
   */
  public Optional<Recipe> recipe(Problem problem) {
    requireDimension(problem.n());
    Optional<Entry> single = single(problem);
    if (single.isPresent()) {
      return Optional.of(new Recipe(List.of(single.get()), problem.kind(), false));
    }
    return theorem(problem)
        .map(
            theorem ->
                new Recipe(
                    table(theorem, problem.s()).factors(problem.n()),
                    problem.kind(),
                    theorem == Theorem.SPINK));
  }

  /** Returns the least n from which on every cube has s decompositions, if there is such an n. */
  public OptionalInt threshold(int s, Kind kind) {
    // A finite check suffices. If the factors' dimensions have no common divisor, every n past
    // half the horizon is a sum of them, by Schur's bound on the Frobenius number. If they have
    // one, no prime in the second half is such a sum, and Bertrand's postulate gives a prime there.
    int n = horizon;
    while (n > 0 && reaches(new Problem(n, s, kind))) {
      n--;
    }
    return 2 * n > horizon ? OptionalInt.empty() : OptionalInt.of(n + 1);
  }

  private static void requireDimension(int n) {
    Sizes.requireDimension(n, ImplicitFamily.MAX_DIMENSION, "the catalogue");
  }

  private boolean reaches(Problem problem) {
    return theorem(problem).isPresent() || single(problem).isPresent();
  }

  /**
   * Returns the first stored entry that serves. Failing that it returns a recorded one, if possible
   * of the very problem, since a user would have to run its search again.
   */
  private Optional<Entry> single(Problem problem) {
    if (problem.n() > Cube.MAX_ROLLED_UP_DIMENSION) {
      return Optional.empty();
    }
    return entries.stream()
        .filter(entry -> serves(entry, problem))
        .min(
            Comparator.comparingInt(
                entry -> entry.file() != null ? 0 : entry.problem().equals(problem) ? 1 : 2));
  }

  /** Says whether an entry's first members answer a problem, perhaps once orthogonalized. */
  private static boolean serves(Entry entry, Problem wanted) {
    Problem found = entry.problem();
    return found.n() == wanted.n()
        && found.s() >= wanted.s()
        && (found.good() || !wanted.good())
        && (entry.isOf(wanted.kind())
            || (found.kind() == Kind.ALMOST_ORTHOGONAL && found.n() >= EmptySetMove.MIN_DIMENSION));
  }

  /** Returns the theorem by which a product answers a problem, if there is one. */
  private Optional<Theorem> theorem(Problem problem) {
    int n = problem.n();
    int s = problem.s();
    // A product of good families need not be good, unless it is a single SCD, which always is.
    if (s > mostMembers
        || (problem.good() && s > 1)
        || (problem.kind() == Kind.ORTHOGONAL && n < EmptySetMove.MIN_DIMENSION)) {
      return Optional.empty();
    }
    Theorem ours = problem.kind() == Kind.EDGE_DISJOINT ? Theorem.EDGE_DISJOINT : Theorem.GOOD;
    if (table(ours, s).reaches(n)) {
      return Optional.of(ours);
    }
    return withSpink && ours == Theorem.GOOD && s >= 3 && table(Theorem.SPINK, s).reaches(n)
        ? Optional.of(Theorem.SPINK)
        : Optional.empty();
  }

  private FactorTable table(Theorem theorem, int s) {
    return tables.computeIfAbsent(
        Map.entry(theorem, s),
        unused ->
            new FactorTable(
                entries.stream()
                    .filter(entry -> entry.problem().s() >= s && isFactor(entry, theorem))
                    .toList(),
                theorem == Theorem.SPINK ? SPINK_FACTORS : 0,
                horizon));
  }

  private static boolean isFactor(Entry entry, Theorem theorem) {
    return switch (theorem) {
      case EDGE_DISJOINT -> entry.isOf(Kind.EDGE_DISJOINT);
      case GOOD -> entry.problem().good() && entry.n() >= Constructions.MIN_GOOD_FACTOR;
      case SPINK -> entry.isOf(Kind.ALMOST_ORTHOGONAL) && entry.n() % 2 == 1;
    };
  }
}
