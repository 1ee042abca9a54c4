package org.oscd.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Entry;
import org.oscd.catalogue.Knowledge;
import org.oscd.catalogue.Recipe;
import org.oscd.catalogue.UpperBound;
import org.oscd.cube.Problem;
import org.oscd.search.Search;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that ask the catalogue for a family, and what is said where it falls short. */
final class CatalogueOptions {
  @Option(
      names = "-s",
      paramLabel = "S",
      description = "The number of decompositions. Default: the most that can be delivered.")
  @Nullable Integer s;

  @Mixin KindOptions kind;

  Problem problem(int n) {
    return s != null ? kind.problem(n, s) : largest(Knowledge.STORED, kind.problem(n, 1));
  }

  /** Returns the problem of the same cube and kind with the largest s that has a recipe. */
  static Problem largest(Knowledge knowledge, Problem like) {
    return withSize(like, knowledge.largest(like.n(), like.kind(), like.good()));
  }

  private static Problem withSize(Problem like, int s) {
    return new Problem(like.n(), s, like.kind(), like.good());
  }

  /** Says what is known of a problem that the catalogue cannot deliver. Returns the exit code. */
  static int explain(Problem problem, Streams streams) {
    UpperBound upper = UpperBound.of(problem.n(), problem.kind());
    if (problem.s() > upper.s()) {
      streams.say("there are no " + problem + ": " + upper.reason());
      return Exit.NO;
    }
    String reach =
        "the stored families and their products reach s = "
            + largest(Knowledge.STORED, problem).s();
    Optional<Recipe> known = Knowledge.ALL.recipe(problem);
    if (known.isPresent()) {
      streams.say(problem + " exist (" + source(known.get()) + "), but " + reach);
      sayHowToGet(known.get(), streams);
    } else {
      String table = "'oscd table -n " + problem.n() + (problem.good() ? " --kind good'" : "'");
      streams.say(
          ("undecided: " + reach + ", not " + problem + "; see " + table)
              + (canSearch(problem) ? ", or try 'oscd search'" : ""));
    }
    return Exit.UNDECIDED;
  }

  /** Says so if a larger family than the one delivered is known, or might be found by a search. */
  static void nameBetter(Problem delivered, Streams streams) {
    Problem known = largest(Knowledge.ALL, delivered);
    int upper = UpperBound.of(delivered.n(), delivered.kind()).s();
    if (known.s() > delivered.s()) {
      Recipe recipe = Knowledge.ALL.recipe(known).orElseThrow();
      streams.say("a larger family is known: " + known + " (" + source(recipe) + ")");
      sayHowToGet(recipe, streams);
    } else if (upper > delivered.s() && canSearch(withSize(delivered, delivered.s() + 1))) {
      streams.say(
          "no larger family is on record, but 'oscd search' may find one, with s up to " + upper);
    }
  }

  private static void sayHowToGet(Recipe recipe, Streams streams) {
    if (recipe.bySpink()) {
      streams.say("oscd does not carry out Spink's product of families that are not good");
      return;
    }
    for (Entry entry : unstored(recipe)) {
      streams.say(
          ("Q" + entry.problem().n() + " is too large to store; version ")
              + (Catalogue.foundBy(entry) + " found it with: " + entry.command()));
      Search.of(entry.problem()).whyRefused().ifPresent(why -> streams.say("but here " + why));
    }
  }

  private static boolean canSearch(Problem problem) {
    return Search.of(problem).whyRefused().isEmpty();
  }

  /** Returns the factors of a recipe that are only recorded. */
  static List<Entry> unstored(Recipe recipe) {
    return recipe.factors().stream().filter(entry -> entry.file() == null).distinct().toList();
  }

  /** Names what a recipe rests on, and then the recipe, as in "recorded: Q24 x Q8". */
  static String source(Recipe recipe) {
    return basis(recipe) + ": " + recipe;
  }

  static String basis(Recipe recipe) {
    return recipe.bySpink()
        ? "Spink's theorem"
        : unstored(recipe).isEmpty() ? "stored" : "recorded";
  }
}
