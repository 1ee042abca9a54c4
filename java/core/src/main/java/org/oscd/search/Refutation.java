package org.oscd.search;

import java.nio.file.Path;
import java.util.List;
import org.oscd.OscdException;
import org.oscd.io.AtomicFile;
import org.oscd.ipasir.Feature;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.search.run.Cancellation;
import org.oscd.search.run.RefinementLoop;
import org.oscd.search.run.Verdict;

/** An exact search that keeps the solver's proof, and the formula, if it ends in a refutation. */
final class Refutation {
  private Refutation() {}

  static Race.Finish run(Settings settings, Race race, long seed, Path proof) {
    SolverLibrary library = settings.library();
    if (!library.features().contains(Feature.PROOF)) {
      throw new OscdException(
          "the solver "
              + library.name()
              + " writes no proofs; take cadical or glucose, or give the output of 'oscd cnf' to a"
              + " solver that does");
    }
    Path formula = Path.of(proof + ".cnf");
    AtomicFile.requireWritable(formula);
    try (AtomicFile file = new AtomicFile(proof)) {
      Race.Finish finish =
          race.run(
              List.of(seed),
              run ->
                  RefinementLoop.solve(
                      settings.encoding(run.cancellation()), run, file.temporary()));
      if (finish.verdict() instanceof Verdict.Impossible) {
        AtomicFile.write(
            formula, new Formula(settings, settings.encoding(new Cancellation()))::writeTo);
        file.commit();
      }
      return finish;
    }
  }
}
