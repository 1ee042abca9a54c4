package org.oscd.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Problem;
import org.oscd.guard.Sizes;
import org.oscd.known.Find;
import org.oscd.known.Planner;
import org.oscd.known.Recipe;
import org.oscd.known.UpperBound;
import org.oscd.product.ImplicitFamily;
import org.oscd.search.Search;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that ask the catalogue for a family, and its answer where it has none. */
final class CatalogueOptions {
  @Option(
      names = "-s",
      paramLabel = "S",
      description = "The number of decompositions. Default: the most that can be delivered.")
  @Nullable Integer s;

  @Mixin KindOptions kind;

  Problem problem(int n) {
    Problem one = kind.problem(n, 1);
    Sizes.requireDimension(n, ImplicitFamily.MAX_DIMENSION, "the catalogue");
    return kind.problem(n, s != null ? s : Planner.STORED.best(n, one.kind(), one.good()));
  }

  /**
   * Says what is known of a problem that the catalogue does not reach, and returns the exit code.
   */
  static int explain(Problem problem, Streams streams) {
    UpperBound upper = UpperBound.of(problem.n(), problem.kind());
    if (problem.s() > upper.s()) {
      streams.say("there are no " + problem + ": " + upper.reason());
      return Exit.NO;
    }
    String reach =
        "the stored families and their products reach s = "
            + Planner.STORED.best(problem.n(), problem.kind(), problem.good());
    Optional<Recipe> known = Planner.KNOWN.recipe(problem);
    if (known.isEmpty()) {
      streams.say(
          "undecided: "
              + reach
              + ", not "
              + problem
              + "; see 'oscd table -n "
              + problem.n()
              + "'"
              + orSearch(problem));
      return Exit.UNDECIDED;
    }
    Recipe recipe = known.get();
    streams.say(problem + " exist (" + recipe.source() + "), but " + reach);
    if (recipe.bySpink()) {
      streams.say("oscd does not carry out Spink's product of families that are not good");
    } else {
      for (Find find : recipe.unstored()) {
        streams.say(
            "Q"
                + find.n()
                + " is too large to store; version "
                + find.version()
                + " found it with: "
                + find.command());
        Search.of(find.problem()).whyRefused().ifPresent(why -> streams.say("but here " + why));
      }
    }
    return Exit.UNDECIDED;
  }

  private static String orSearch(Problem problem) {
    return Search.of(problem).whyRefused().isEmpty() ? ", or try 'oscd search'" : "";
  }
}
