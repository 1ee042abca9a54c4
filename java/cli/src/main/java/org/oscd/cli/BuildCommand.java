package org.oscd.cli;

import java.util.Optional;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Planner;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "build",
    description = "Deliver a verified family from the catalogue and products, with no search.")
final class BuildCommand extends Subcommand {
  @Mixin ProblemOptions target;
  @Mixin OutputOptions output;

  BuildCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    Problem problem = target.problem();
    output.requireWritable();
    Optional<Family> family = Catalogue.build(target.n, target.s, problem.kind());
    if (family.isEmpty()) {
      return notInCatalogue(problem);
    }
    String recipe =
        Planner.describe(
            Catalogue.planner().recipe(target.n, target.s, problem.kind()).orElseThrow(),
            problem.kind());
    streams.say("built and verified " + problem + " (" + recipe + ")");
    output.write(streams, family.get(), problem.kind(), "oscd build: " + problem + " as " + recipe);
    return Exit.YES;
  }
}
