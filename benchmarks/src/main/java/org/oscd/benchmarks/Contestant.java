package org.oscd.benchmarks;

import java.util.List;
import org.oscd.ipasir.SolverLibrary;

/** A solver with its options, written SOLVER+NAME=VALUE+NAME=VALUE. */
final class Contestant {
  static final String HELP =
      "Names, paths of IPASIR libraries, or stand-alone programs; each may end in +NAME=VALUE, once"
          + " for each option.";

  private Contestant() {}

  static SolverLibrary load(String text) {
    List<String> parts = List.of(text.split("\\+(?=[A-Za-z][\\w.-]*=)", -1));
    return SolverLibrary.load(parts.get(0)).withOptions(parts.subList(1, parts.size()));
  }
}
