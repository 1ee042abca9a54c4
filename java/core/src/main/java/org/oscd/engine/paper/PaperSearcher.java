package org.oscd.engine.paper;

import java.util.Optional;
import org.oscd.cube.Problem;
import org.oscd.engine.Encoding;
import org.oscd.engine.RefinementLoop;
import org.oscd.engine.Run;
import org.oscd.engine.SatSession;
import org.oscd.engine.Searcher;
import org.oscd.engine.Verdict;
import org.oscd.machine.Context;

/** The paper engine: builds the paper's formula, and solves it in stages or all at once. */
public final class PaperSearcher implements Searcher {
  private final Problem problem;
  private final PaperSetup setup;
  private final boolean staged;

  /** Unless it is staged, the solver gets all clauses at once, as in the paper. */
  public PaperSearcher(Problem problem, PaperSetup setup, boolean staged) {
    this.problem = problem;
    this.setup = setup;
    // With every member fixed there is nothing to stage.
    this.staged = staged && setup.hasVariables(problem.s() - 1);
  }

  @Override
  public int maxDimension() {
    return PaperSetup.MAX_DIMENSION;
  }

  @Override
  public long bytes() {
    return setup.bytes(problem);
  }

  @Override
  public Optional<String> obstacle() {
    return PaperSetup.obstacle(problem);
  }

  @Override
  public Verdict run(Run run) {
    PaperEncoding encoding = new PaperEncoding(problem, setup, run.context());
    encoding.cnf().removeRepeats();
    if (staged) {
      return new StagedSchedule(encoding, run).solve();
    }
    RefinementLoop loop = new RefinementLoop(encoding, encoding::read, run);
    try (SatSession session = loop.open(run.seed())) {
      return loop.refine(session);
    }
  }

  /** A staged search takes much the same time for all seeds, so a race would only cost memory. */
  @Override
  public Threading threading() {
    return staged ? Threading.SINGLE : Threading.RACE;
  }

  @Override
  public Optional<Encoding> encoding(Context context) {
    return Optional.of(new PaperEncoding(problem, setup, context));
  }
}
