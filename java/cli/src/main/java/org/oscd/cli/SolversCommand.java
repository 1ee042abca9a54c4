package org.oscd.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oscd.ipasir.SolverLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "solvers",
    description = "List the solvers that are usable and, for the rest, why not.")
final class SolversCommand extends Subcommand {
  @Parameters(paramLabel = "PATH", description = "IPASIR shared libraries to try as well.")
  List<String> paths = new ArrayList<>();

  SolversCommand(Streams streams) {
    super(streams);
  }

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
    String features =
        library.features().stream()
            .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', ' '))
            .collect(Collectors.joining(", "));
    return "usable: " + library.signature() + (features.isEmpty() ? "" : " (" + features + ")");
  }
}
