package org.oscd.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.Result;
import org.oscd.ipasir.Solver;
import org.oscd.ipasir.SolverException;
import org.oscd.ipasir.SolverLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "solvers",
    description = "List the solvers that are usable and, for the rest, why not.")
final class SolversCommand extends Subcommand {
  private static final Duration TRIAL = Duration.ofSeconds(10);

  @Parameters(
      paramLabel = "SOLVER",
      description = "IPASIR shared libraries or stand-alone programs to try as well.")
  List<String> paths = new ArrayList<>();

  @Override
  public Integer call() {
    for (String name : Stream.concat(SolverLibrary.NAMES.stream(), paths.stream()).toList()) {
      String state =
          SolverLibrary.whyUnusable(name)
              .map(reason -> "not usable: " + reason)
              .orElseGet(() -> describe(SolverLibrary.load(name)));
      streams.print(String.format(Locale.ROOT, "%-8s %s\n", name, Streams.printable(state)));
    }
    return Exit.YES;
  }

  private static String describe(SolverLibrary library) {
    List<String> traits = new ArrayList<>();
    if (!library.isIncremental()) {
      try (Solver solver = library.newSolver()) {
        long start = System.nanoTime();
        solver.setTerminate(() -> System.nanoTime() - start > TRIAL.toNanos());
        solver.addClause(1);
        if (solver.solve() != Result.SATISFIABLE || !solver.model().isTrue(1)) {
          return "not usable: it does not solve a formula of one clause";
        }
      } catch (SolverException e) {
        return "not usable: " + e.getMessage();
      }
      traits.add("stand-alone program");
    }
    for (Feature feature : library.features()) {
      traits.add(feature.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    String version = library.version();
    return "usable: "
        + library.signature()
        + (traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")")
        + (library.isInterruptible() ? "" : "; it ignores requests to stop")
        + (version.equals(library.signature()) ? "" : "; version " + version);
  }
}
