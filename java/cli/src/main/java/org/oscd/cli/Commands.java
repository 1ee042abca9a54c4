package org.oscd.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The commands, by name. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "search",
          "verify",
          "compare",
          "build",
          "chain",
          "table",
          "product",
          "orthogonalize",
          "construct",
          "unroll",
          "convert",
          "draw",
          "cnf",
          "decode",
          "solvers",
          "completion",
          "help");

  private Commands() {}

  static Object create(String name, Streams streams) {
    Object command =
        switch (name) {
          case "search" -> new SearchCommand();
          case "verify" -> new VerifyCommand();
          case "compare" -> new CompareCommand();
          case "build" -> new BuildCommand();
          case "chain" -> new ChainCommand();
          case "table" -> new TableCommand();
          case "product" -> new ProductCommand();
          case "orthogonalize" -> new OrthogonalizeCommand();
          case "construct" -> new ConstructCommand();
          case "unroll" -> new UnrollCommand();
          case "convert" -> new ConvertCommand();
          case "draw" -> new DrawCommand();
          case "cnf" -> new CnfCommand();
          case "decode" -> new DecodeCommand();
          case "solvers" -> new SolversCommand();
          case "help" -> new CommandLine.HelpCommand();
          default -> new AutoComplete.GenerateCompletion();
        };
    if (command instanceof Subcommand ours) {
      ours.streams = streams;
    }
    return command;
  }
}
