package org.oscd.benchmarks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.benchmarks.Fact.Section;
import picocli.CommandLine.Option;

/** The options of {@code table} and {@code replay} that say which solvers compete, and how. */
final class SolverOptions {
  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "SOLVER",
      description =
          "Names, paths of IPASIR libraries, or stand-alone programs. Each may start with"
              + " SHORTNAME= and end in +OPTION=VALUE, once for each option.")
  List<String> solvers;

  @Option(
      names = "--tuning",
      negatable = true,
      description =
          "Whether solvers get oscd's settings: a seed, and to try false first. They do unless a"
              + " contestant sets the option 'phase', whose effect the tuning would hide.")
  @Nullable Boolean tuning;

  SolverOptions(String... defaults) {
    solvers = new ArrayList<>(List.of(defaults));
  }

  List<Contestant> contestants() {
    List<Contestant> all = solvers.stream().map(Contestant::parse).distinct().toList();
    Set<String> names = new HashSet<>();
    for (Contestant contestant : all) {
      if (!names.add(contestant.name())) {
        throw new OscdException("two contestants have the name " + contestant.name());
      }
    }
    return all;
  }

  Contestant of(Job job) {
    return contestants().stream()
        .filter(contestant -> contestant.name().equals(job.solver()))
        .findFirst()
        .orElseThrow();
  }

  boolean isTuned() {
    return tuning != null
        ? tuning
        : contestants().stream()
            .flatMap(contestant -> contestant.library().options().stream())
            .noneMatch(option -> option.startsWith("phase="));
  }

  /** Loads every solver, so that a mistake shows before any time is spent. */
  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>(List.of(Fact.rule("tuning", isTuned() ? "on" : "off")));
    for (Contestant contestant : contestants()) {
      String text = contestant.name().equals(contestant.text()) ? "" : contestant.text() + ": ";
      facts.add(
          new Fact(
              Section.VERSION,
              "solver " + contestant.name(),
              text + contestant.library().version()));
    }
    return facts;
  }
}
