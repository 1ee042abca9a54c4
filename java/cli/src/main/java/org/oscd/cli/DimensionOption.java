package org.oscd.cli;

import picocli.CommandLine.Option;

/** The option -n of the commands that cannot do without it. */
final class DimensionOption {
  @Option(
      names = "-n",
      required = true,
      paramLabel = "N",
      description = "The dimension of the cube.")
  int n;
}
