package org.oscd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oscd.catalogue.Catalogue;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.Tally;
import org.oscd.format.FamilyFiles;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.search.Search;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;

/** What tests of several packages share. */
public final class Fixtures {
  private Fixtures() {}

  /**
   * Returns the path of one of the authors' files, such as Q7_4_ortho. Where they are absent the
   * test is skipped, or fails if -Doscd.required has the word "published".
   */
  public static Path publishedFile(String name) {
    assumeTrue(hasPublished(name), "the authors' files are not in ../shared/published");
    return publishedPath(name);
  }

  /** Reads one of the authors' families, for a test of what the paper says about that family. */
  public static Family published(String name) {
    return FamilyFiles.read(publishedFile(name));
  }

  /** Reads one of the authors' families or, where they are absent, {@linkplain #own our own}. */
  public static Family publishedOrOwn(String name) {
    return hasPublished(name) ? published(name) : own(name);
  }

  /**
   * Reads the family of ours that stands in for one of the authors'. It has the same n, s and kind,
   * is good if theirs is, and is not rolled up. All but Q6_3_ortho and Q9_3_ortho were found by the
   * paper engine, so their chains are rotations of each other. A note in each file gives the
   * command.
   */
  public static Family own(String name) {
    Family family =
        FamilyFiles.read(
            Path.of(
                System.getProperty("oscd.root"),
                "java/core/src/test/resources/own-families",
                name + ".scd"));
    return new Family(family.n(), family.members().stream().map(Decomposition::unrolled).toList());
  }

  private static Path publishedPath(String name) {
    return Path.of(System.getProperty("oscd.root"), "..", "shared", "published", name + ".txt");
  }

  private static boolean hasPublished(String name) {
    if (System.getProperty("oscd.required", "").contains("published")) {
      assertThat(publishedPath(name)).as("-Doscd.required names the published families").exists();
    }
    return Files.exists(publishedPath(name));
  }

  /** Loads a solver; skips the test if it is missing, unless the build requires it. */
  public static SolverLibrary solver(String name) {
    String source =
        SolverLibrary.NAMES.contains(name)
            ? name
            : Path.of("../ipasir/target/native/fixtures", System.mapLibraryName(name)).toString();
    if (!System.getProperty("oscd.required", "").contains(name)) {
      Optional<String> reason = SolverLibrary.whyUnusable(source);
      assumeTrue(reason.isEmpty(), () -> name + ": " + reason.orElseThrow());
    }
    return SolverLibrary.load(source);
  }

  /** Reads a kind, with "good" for good almost-orthogonal. */
  public static Problem problem(int n, int s, String kind) {
    return kind.equals("good")
        ? new Problem(n, s, Kind.ALMOST_ORTHOGONAL, true)
        : new Problem(n, s, Kind.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  /** Returns a family of the catalogue, which does not depend on how a search goes. */
  public static Family stored(int n, int s, String kind) {
    return Catalogue.build(problem(n, s, kind)).orElseThrow();
  }

  public static Family find(int n, int s, String kind) {
    return Search.of(problem(n, s, kind)).threads(1).run().family().orElseThrow();
  }

  public static Run run(SolverLibrary library) {
    return run(library, 0);
  }

  public static Run run(SolverLibrary library, long seed) {
    return new Run(seed, Context.of(1), () -> library, true, event -> {}, new Tally());
  }

  /** Returns a set from its elements, counted from 1. */
  public static int set(int... elements) {
    return Arrays.stream(elements).map(element -> 1 << (element - 1)).sum();
  }

  /** Returns the chains in a form that ignores their order. */
  public static Set<List<Integer>> chains(Decomposition member) {
    return IntStream.range(0, member.chainCount())
        .mapToObj(c -> Arrays.stream(member.chain(c)).boxed().toList())
        .collect(Collectors.toSet());
  }

  public static List<Set<List<Integer>>> chains(Family family) {
    return family.members().stream().map(Fixtures::chains).toList();
  }

  public static void assertAnswers(Family family, Problem problem) {
    assertThat(List.of(family.n(), family.size())).containsExactly(problem.n(), problem.s());
    assertThat(new Verifier(family).check(Property.of(problem))).isEmpty();
  }

  /** Counts the assignments to the first variables that extend to a model. */
  public static int countModels(Cnf cnf, int variables) {
    int count = 0;
    try (SatSession session = new SatSession(cnf, run(SolverLibrary.preferred()), null)) {
      for (; session.solve(SatSession.UNLIMITED) == Result.SATISFIABLE; count++) {
        IntPredicate model = session.model();
        cnf.add(IntStream.rangeClosed(1, variables).map(v -> model.test(v) ? -v : v).toArray());
      }
    }
    return count;
  }
}
