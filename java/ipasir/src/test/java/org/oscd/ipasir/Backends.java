package org.oscd.ipasir;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/** The back ends under test. */
final class Backends {
  private Backends() {}

  static String fixture(String name) {
    return Path.of("target", "native", "fixtures", System.mapLibraryName(name)).toString();
  }

  /**
   * Loads a back end, which is a program if it has a space; skips the test if it is missing, unless
   * the build requires it.
   */
  static SolverLibrary load(String name) {
    boolean program = name.contains(" ");
    String source = program || SolverLibrary.NAMES.contains(name) ? name : fixture(name);
    if (!System.getProperty("oscd.required", "").contains(program ? "programs" : name)) {
      Optional<String> reason = SolverLibrary.whyUnusable(source);
      assumeTrue(reason.isEmpty(), () -> name + ": " + reason.orElseThrow());
    }
    return SolverLibrary.load(source);
  }

  /** Adds the claim that holes + 1 pigeons fit, which is false and hard to refute. */
  static void addPigeons(Solver solver, int holes) {
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int first = pigeon * holes + 1;
      solver.addClause(IntStream.range(first, first + holes).toArray());
      for (int other = 0; other < pigeon; other++) {
        for (int hole = 0; hole < holes; hole++) {
          solver.addClause(-(first + hole), -(other * holes + hole + 1));
        }
      }
    }
  }
}
