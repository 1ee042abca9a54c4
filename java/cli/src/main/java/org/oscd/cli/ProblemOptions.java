package org.oscd.cli;

import org.oscd.cube.Kind;
import picocli.CommandLine.Option;

/** The options that name a problem. */
final class ProblemOptions {
  @Option(
      names = "-n",
      required = true,
      paramLabel = "N",
      description = "The dimension of the cube.")
  int n;

  @Option(
      names = "-s",
      required = true,
      paramLabel = "S",
      description = "The number of decompositions.")
  int s;

  @Option(
      names = "--kind",
      required = true,
      paramLabel = "KIND",
      description = "One of ${COMPLETION-CANDIDATES}.")
  Kind kind;
}
