package org.oscd.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.search.Search;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that 'search' and 'cnf' share. */
final class FormulaOptions {
  @Mixin KindOptions kind;

  @Option(
      names = "--pairs",
      paramLabel = "K",
      description = "Make K pairs of members complements of each other. Not with the exact engine.")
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

  @Option(
      names = "--seed",
      paramLabel = "K",
      description =
          "Varies the search, or shuffles a written formula (default: 0, which does not shuffle).")
  @Nullable Long seed;

  /** Gives a search the options that were named. */
  Search applyTo(Search search) {
    Optional.ofNullable(seed).ifPresent(search::seed);
    Optional.ofNullable(pairs).ifPresent(search::pairs);
    Optional.ofNullable(fix).ifPresent(name -> search.fix(construction(name)));
    return search.improved(improved);
  }

  private static @Nullable Classical construction(String name) {
    return switch (name) {
      case "none" -> null;
      case "gks" -> Classical.GKS;
      case "jordan" -> Classical.JORDAN;
      default -> throw new OscdException("--fix takes gks, jordan or none, not '" + name + "'");
    };
  }
}
