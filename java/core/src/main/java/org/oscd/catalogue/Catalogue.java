package org.oscd.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.format.CompactFormat;
import org.oscd.guard.Gate;
import org.oscd.guard.Sizes;
import org.oscd.io.Text;
import org.oscd.known.Find;
import org.oscd.known.Planner;
import org.oscd.known.Recipe;
import org.oscd.product.ImplicitFamily;

/** Delivers families with no search: from those stored in the jar, and from their products. */
public final class Catalogue {
  private static final List<Entry> ENTRIES =
      Find.ALL.stream()
          .map(find -> new Entry(find.problem(), find.file(), find.sha256(), find.command()))
          .toList();

  private Catalogue() {}

  /** Returns all entries, those too large to store included. */
  public static List<Entry> entries() {
    return ENTRIES;
  }

  /** Returns the version of oscd in which an entry's command gives its checksum. */
  public static String foundBy(Entry entry) {
    if (!ENTRIES.contains(entry)) {
      throw new OscdException("the catalogue has no such entry for " + entry.problem());
    }
    return Find.ALL.get(ENTRIES.indexOf(entry)).version();
  }

  /** Returns the largest s that can be delivered. */
  public static int best(int n, Kind kind) {
    Sizes.requireDimension(n, ImplicitFamily.MAX_DIMENSION, "the catalogue");
    return Planner.STORED.best(n, kind, false);
  }

  /** Builds and verifies a family that need not be good, if the catalogue reaches it. */
  public static Optional<Family> build(int n, int s, Kind kind) {
    return build(new Problem(n, s, kind));
  }

  /** Builds and verifies a family, if the catalogue reaches it. */
  public static Optional<Family> build(Problem problem) {
    Sizes.requireDimension(problem.n(), Cube.MAX_DIMENSION, "building a whole family");
    return Planner.STORED
        .recipe(problem)
        .map(
            recipe ->
                recipe.isDirect()
                    ? Gate.certify(load(recipe.factors().get(0), problem.s()), problem)
                    : multiply(recipe, problem.s()).toFamily());
  }

  /** Returns the rule for a family that need not be good, if the catalogue reaches it. */
  public static Optional<ChainFinder> chainFinder(int n, int s, Kind kind) {
    return chainFinder(new Problem(n, s, kind));
  }

  /**
   * Returns the rule for the family that {@link #build(Problem)} gives, if the catalogue reaches
   * it. This takes n up to 1,000.
   */
  public static Optional<ChainFinder> chainFinder(Problem problem) {
    int n = problem.n();
    int s = problem.s();
    Sizes.requireDimension(n, ImplicitFamily.MAX_DIMENSION, "finding a chain");
    return Planner.STORED
        .recipe(problem)
        .map(
            recipe -> {
              if (recipe.isDirect() && problem.kind() == Kind.ORTHOGONAL) {
                Family family = load(recipe.factors().get(0), s);
                return set -> scan(family, Cube.parse(ImplicitFamily.requireSet(set, n)));
              }
              ImplicitFamily family = multiply(recipe, s);
              return set ->
                  IntStream.range(0, s)
                      .mapToObj(i -> family.chainThrough(i, ImplicitFamily.requireSet(set, n)))
                      .toList();
            });
  }

  /** Chains that skip levels are beyond the product rule, so they are looked up. */
  private static List<List<String>> scan(Family family, int set) {
    return family.members().stream()
        .map(member -> member.chain(member.chainHolding(set).orElseThrow()))
        .map(chain -> Arrays.stream(chain).mapToObj(each -> Cube.format(each, family.n())).toList())
        .toList();
  }

  private static ImplicitFamily multiply(Recipe recipe, int s) {
    Map<Find, Family> loaded =
        recipe.factors().stream()
            .distinct()
            .parallel()
            .collect(Collectors.toMap(find -> find, find -> load(find, s)));
    return new ImplicitFamily(
        recipe.kind(),
        recipe.factors().stream().map(find -> requireNonNull(loaded.get(find))).toList());
  }

  /** Reads the first s members of a stored find. */
  static Family load(Find find, int s) {
    String name = requireNonNull(find.file());
    try (InputStream in = StoredFiles.open(name)) {
      return Text.read(in, name, text -> CompactFormat.readFirst(text, s));
    } catch (IOException e) {
      throw new OscdException("read the catalogue's " + name, e);
    }
  }
}
