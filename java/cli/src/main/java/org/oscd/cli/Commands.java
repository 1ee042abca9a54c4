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
    return switch (name) {
      case "search" -> new SearchCommand(streams);
      case "verify" -> new VerifyCommand(streams);
      case "compare" -> new CompareCommand(streams);
      case "build" -> new BuildCommand(streams);
      case "chain" -> new ChainCommand(streams);
      case "table" -> new TableCommand(streams);
      case "product" -> new ProductCommand(streams);
      case "orthogonalize" -> new OrthogonalizeCommand(streams);
      case "construct" -> new ConstructCommand(streams);
      case "unroll" -> new UnrollCommand(streams);
      case "convert" -> new ConvertCommand(streams);
      case "draw" -> new DrawCommand(streams);
      case "cnf" -> new CnfCommand(streams);
      case "decode" -> new DecodeCommand(streams);
      case "solvers" -> new SolversCommand(streams);
      case "help" -> new CommandLine.HelpCommand();
      default -> new AutoComplete.GenerateCompletion();
    };
  }
}
