package org.oscd.engine.exact;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Family;
import org.oscd.engine.Event;
import org.oscd.engine.Event.State;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.Verdict;
import org.oscd.ipasir.Result;

/** Lists the families of a formula on one live solver, until they are enough or none is left. */
record Listing(CubeEncoding encoding, Run run, Predicate<Family> isEnough) {
  /** Seed 0 leaves the formula in its own order, and so does a proof. Other seeds shuffle it. */
  Verdict whole(@Nullable Path proof) {
    try (SatSession session = open(proof == null)) {
      if (proof != null) {
        session.traceProof(proof);
      }
      return list(session)
          .orElse(new Verdict.Impossible("the formula for the whole cube is unsatisfiable"));
    }
  }

  /** Takes the classes of middle layers in turn, each as assumptions. */
  Verdict byClasses(List<int[]> classes) {
    try (SatSession session = open(true)) {
      for (int k = 0; k < classes.size(); k++) {
        run.tally().begin("class " + (k + 1));
        Optional<Verdict> verdict = list(session, classes.get(k));
        if (verdict.isPresent()) {
          return verdict.get();
        }
      }
    }
    return new Verdict.Impossible(
        "none of the " + classes.size() + " classes of middle levels extends to the whole cube");
  }

  private SatSession open(boolean mayShuffle) {
    report(State.BUILT);
    SatSession session =
        new SatSession(
            encoding.cnf(),
            run,
            mayShuffle && run.seed() != 0 ? new SplittableRandom(run.seed()) : null);
    session.startFromFalse();
    return session;
  }

  /** Returns nothing once no family is left under the assumptions. */
  private Optional<Verdict> list(SatSession session, int... assumptions) {
    while (true) {
      Result result = session.solve(SatSession.UNLIMITED, assumptions);
      if (result != Result.SATISFIABLE) {
        return result == Result.UNKNOWN
            ? Optional.of(Verdict.Stopped.SOLVER_GAVE_UP)
            : Optional.empty();
      }
      Family family = encoding.read(session.model()).family();
      if (isEnough.test(family)) {
        report(State.SOLVED);
        return Optional.of(new Verdict.Found(family));
      }
      encoding.block(family);
      run.tally().countRounds(1);
    }
  }

  private void report(State state) {
    run.report(
        new Event.OfFormula(
            "formula",
            state,
            encoding.cnf().variables(),
            encoding.cnf().clauses(),
            run.tally().rounds()));
  }
}
