package org.oscd.cli;

import java.util.Optional;
import org.oscd.OscdException;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Knowledge;
import org.oscd.catalogue.Recipe;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "build",
    description = "Deliver a verified family from the catalogue and products, with no search.")
final class BuildCommand extends Subcommand {
  @Mixin DimensionOption cube;

  @Mixin CatalogueOptions target;
  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    Problem problem = target.problem(cube.n);
    Optional<Recipe> recipe = Knowledge.STORED.recipe(problem);
    if (recipe.isEmpty()) {
      return CatalogueOptions.explain(problem, streams);
    }
    if (cube.n > Cube.MAX_DIMENSION) {
      throw new OscdException(
          "building a whole family takes n from 1 to "
              + Cube.MAX_DIMENSION
              + ", not "
              + cube.n
              + "; 'oscd chain' gives single chains of "
              + problem);
    }
    output.requireWritable();
    Family family = Catalogue.build(problem).orElseThrow();
    streams.say("built and verified " + problem + " (" + recipe.get() + ")");
    output.write(streams, family, problem.kind(), "oscd build: " + problem + " as " + recipe.get());
    if (target.s == null) {
      CatalogueOptions.nameBetter(problem, streams);
    }
    return Exit.YES;
  }
}
