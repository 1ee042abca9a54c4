package org.oscd.cli;

import org.oscd.cube.Problem;
import picocli.CommandLine.Mixin;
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

  @Mixin KindOptions kind;

  Problem problem() {
    return kind.problem(n, s);
  }
}
