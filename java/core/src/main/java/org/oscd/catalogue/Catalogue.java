package org.oscd.catalogue;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oscd.Internal;
import org.oscd.OscdException;
import org.oscd.construct.ImplicitFamily;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.format.CompactFormat;
import org.oscd.io.Text;
import org.oscd.machine.Heap;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;

/** Delivers families with no search: from those stored in the jar, and from their products. */
public final class Catalogue {
  private static final List<Entry> ENTRIES = readIndex();
  private static final Planner PLANNER =
      new Planner(ENTRIES.stream().filter(entry -> entry.file() != null).toList());

  private Catalogue() {}

  /** Returns all entries, those too large to store included. */
  public static List<Entry> entries() {
    return ENTRIES;
  }

  /** Returns the largest s that can be delivered. */
  public static int best(int n, Kind kind) {
    Cube.requireDimension(n, ImplicitFamily.MAX_DIMENSION, "the catalogue");
    return PLANNER.best(n, kind);
  }

  /** Returns the planner over the stored entries. */
  @Internal
  public static Planner planner() {
    return PLANNER;
  }

  /** Builds and verifies a family, if the catalogue reaches it. */
  public static Optional<Family> build(int n, int s, Kind kind) {
    Cube.requireDimension(n, Cube.MAX_DIMENSION, "building a whole family");
    return recipe(n, s, kind)
        .map(
            recipe -> {
              Problem problem = new Problem(n, s, kind);
              Heap.require(Verifier.bytes(n, s, Property.of(kind)), "building " + problem);
              return isStoredOrthogonal(recipe)
                  ? Verifier.certify(load(recipe.get(0), s), problem)
                  : multiply(recipe, s, kind).toFamily();
            });
  }

  /**
   * Returns the rule for the family that {@link #build} gives, if the catalogue reaches it. This
   * takes n up to 1,000.
   */
  public static Optional<ChainFinder> chainFinder(int n, int s, Kind kind) {
    Cube.requireDimension(n, ImplicitFamily.MAX_DIMENSION, "finding a chain");
    return recipe(n, s, kind)
        .map(
            recipe -> {
              if (isStoredOrthogonal(recipe)) {
                Family family = load(recipe.get(0), s);
                return set ->
                    family.members().stream()
                        .map(
                            member ->
                                member.chain(
                                    member
                                        .chainHolding(Cube.parse(ImplicitFamily.requireSet(set, n)))
                                        .orElseThrow()))
                        .map(
                            chain ->
                                Arrays.stream(chain)
                                    .mapToObj(each -> Cube.format(each, n))
                                    .toList())
                        .toList();
              }
              ImplicitFamily family = multiply(recipe, s, kind);
              return set ->
                  IntStream.range(0, s)
                      .mapToObj(i -> family.chainThrough(i, ImplicitFamily.requireSet(set, n)))
                      .toList();
            });
  }

  private static Optional<List<Entry>> recipe(int n, int s, Kind kind) {
    Problem problem = new Problem(n, s, kind);
    return PLANNER.recipe(problem.n(), problem.s(), kind);
  }

  private static boolean isStoredOrthogonal(List<Entry> recipe) {
    return recipe.get(0).problem().kind() == Kind.ORTHOGONAL;
  }

  private static ImplicitFamily multiply(List<Entry> recipe, int s, Kind kind) {
    Map<Entry, Family> loaded =
        recipe.stream()
            .distinct()
            .parallel()
            .collect(Collectors.toMap(entry -> entry, entry -> load(entry, s)));
    return new ImplicitFamily(
        kind, recipe.stream().map(entry -> requireNonNull(loaded.get(entry))).toList());
  }

  /** Reads the first s members of a stored entry. */
  static Family load(Entry entry, int s) {
    String name = requireNonNull(entry.file());
    return read(StoredFiles.open(name), name, text -> CompactFormat.readFirst(text, s));
  }

  private static List<Entry> readIndex() {
    return read(
        requireNonNull(Catalogue.class.getResourceAsStream("index.tsv")),
        "index.tsv",
        text -> {
          List<Entry> entries = new ArrayList<>();
          text.skipLine();
          for (text.skipSpace(); text.peek() != Text.END; text.skipSpace()) {
            String[] fields = text.restOfLine().split("\t", -1);
            Kind kind = Kind.valueOf(fields[2].toUpperCase(Locale.ROOT).replace('-', '_'));
            Problem problem =
                new Problem(
                    Integer.parseInt(fields[0]),
                    Integer.parseInt(fields[1]),
                    kind,
                    fields[3].equals("yes"));
            entries.add(
                new Entry(problem, fields[4].equals("-") ? null : fields[4], fields[5], fields[6]));
          }
          return List.copyOf(entries);
        });
  }

  private static <T> T read(InputStream in, String name, Function<Text, T> parser) {
    try (in) {
      return Text.read(in, name, parser);
    } catch (IOException e) {
      throw new OscdException("read the catalogue's " + name, e);
    }
  }
}
