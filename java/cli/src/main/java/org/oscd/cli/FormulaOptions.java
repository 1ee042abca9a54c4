package org.oscd.cli;

import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Problem;
import org.oscd.search.Engine;
import org.oscd.search.Search;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide what an engine looks for. A formula's file repeats them. */
final class FormulaOptions {
  @Mixin ProblemOptions target;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "One of ${COMPLETION-CANDIDATES}.")
  @Nullable Engine engine;

  @Option(
      names = "--pairs",
      paramLabel = "K",
      description = "Couple K pairs of members as complements.")
  @Nullable Integer pairs;

  @Option(
      names = "--fix",
      paramLabel = "SCD",
      description = "Paper engine: fix the first SCD to gks, jordan or none.")
  @Nullable String fix;

  @Option(
      names = "--improved",
      description = "Paper engine: use a smaller and stronger encoding than the published one.")
  boolean improved;

  Problem problem() {
    return target.problem();
  }

  Search search(Engine defaultEngine) {
    Search search =
        Search.of(problem()).engine(engine == null ? defaultEngine : engine).improved(improved);
    if (pairs != null) {
      search.pairs(pairs);
    }
    if (fix != null) {
      search.fix(
          switch (fix) {
            case "none" -> null;
            case "gks" -> Classical.GKS;
            case "jordan" -> Classical.JORDAN;
            default ->
                throw new OscdException("--fix takes gks, jordan or none, not '" + fix + "'");
          });
    }
    return search;
  }
}
