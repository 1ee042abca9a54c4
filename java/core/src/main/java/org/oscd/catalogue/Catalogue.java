package org.oscd.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.format.strict.CompactReader;
import org.oscd.guard.Gate;
import org.oscd.guard.Sizes;
import org.oscd.io.Text;
import org.oscd.machine.Context;
import org.oscd.product.ImplicitFamily;

/**
 * Delivers families with no search: from those stored in the jar, and from their products. {@link
 * Knowledge#STORED} says beforehand what that reaches.
 */
public final class Catalogue {
  /** The largest n for chains, and for what is known. A whole family has a far smaller limit. */
  public static final int MAX_DIMENSION = ImplicitFamily.MAX_DIMENSION;

  private Catalogue() {}

  /** Returns all entries, those too large to store included. */
  public static List<Entry> entries() {
    return Index.ENTRIES;
  }

  /** Returns the version of oscd in which an entry's command gives its checksum. */
  public static String foundBy(Entry entry) {
    return Index.version(entry);
  }

  /** Returns the largest s that can be delivered, for a family that need not be good. */
  public static int best(int n, Kind kind) {
    return Knowledge.STORED.largest(n, kind, false);
  }

  /** Builds and verifies a family that need not be good, if the catalogue reaches it. */
  public static Optional<Family> build(int n, int s, Kind kind) {
    return build(new Problem(n, s, kind));
  }

  /** Builds and verifies a family, if the catalogue reaches it. */
  public static Optional<Family> build(Problem problem) {
    Sizes.requireDimension(problem.n(), Cube.MAX_DIMENSION, "building a whole family");
    return Knowledge.STORED
        .recipe(problem)
        .map(
            recipe ->
                recipe.entry().isPresent()
                    ? Gate.certify(load(recipe.factors().get(0), problem.s()), problem)
                    : multiply(recipe, problem).toFamily());
  }

  /** Does what {@link #chainFinder(Problem)} does, for a family that need not be good. */
  public static Optional<ChainFinder> chainFinder(int n, int s, Kind kind) {
    return chainFinder(new Problem(n, s, kind));
  }

  /**
   * Returns a way to find single chains of the family that {@link #build(Problem)} gives, if the
   * catalogue reaches it. This takes n up to 1,000.
   */
  public static Optional<ChainFinder> chainFinder(Problem problem) {
    int n = problem.n();
    int s = problem.s();
    return Knowledge.STORED
        .recipe(problem)
        .map(
            recipe -> {
              if (recipe.entry().isPresent() && problem.kind() == Kind.ORTHOGONAL) {
                Family family = load(recipe.factors().get(0), s);
                return set -> scan(family, Cube.parse(ImplicitFamily.requireSet(set, n)));
              }
              ImplicitFamily family = multiply(recipe, problem);
              return set ->
                  IntStream.range(0, s)
                      .mapToObj(i -> family.chainThrough(i, ImplicitFamily.requireSet(set, n)))
                      .toList();
            });
  }

  /** Looks a set up in a stored orthogonal family. The product rule takes only SCDs. */
  private static List<List<String>> scan(Family family, int set) {
    return family.members().stream()
        .map(member -> member.chain(member.chainHolding(set).orElseThrow()))
        .map(chain -> Arrays.stream(chain).mapToObj(each -> Cube.format(each, family.n())).toList())
        .toList();
  }

  private static ImplicitFamily multiply(Recipe recipe, Problem problem) {
    List<Entry> distinct = recipe.factors().stream().distinct().toList();
    List<Family> loaded =
        Context.allCores().map(distinct.size(), k -> load(distinct.get(k), problem.s()));
    return new ImplicitFamily(
        problem.kind(),
        recipe.factors().stream().map(entry -> loaded.get(distinct.indexOf(entry))).toList());
  }

  /** Reads the first s members of a stored entry. */
  static Family load(Entry entry, int s) {
    String name = requireNonNull(entry.file());
    try (InputStream in = Index.open(name)) {
      return Text.read(in, name, text -> new CompactReader(text).first(s));
    } catch (IOException e) {
      throw new OscdException("read the catalogue's " + name, e);
    }
  }
}
