package org.oscd.engine.paper;

import java.util.List;
import java.util.Optional;
import org.oscd.construct.Classical;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Cancellation;
import org.oscd.engine.Encoding;
import org.oscd.engine.Method;
import org.oscd.engine.RefinementLoop;
import org.oscd.engine.Run;
import org.oscd.engine.Setting;
import org.oscd.engine.Settings;
import org.oscd.engine.Verdict;
import org.oscd.search.Engine;
import org.oscd.search.Schedule;
import org.oscd.symmetry.Primes;

/** The paper engine. */
public final class PaperMethod implements Method {
  public static final Setting<Optional<Classical>> FIX = new Setting<>("fix", Optional.empty());
  public static final Setting<Boolean> IMPROVED = new Setting<>("improved", false);
  public static final Setting<Schedule> SCHEDULE = new Setting<>("schedule");
  public static final List<Setting<?>> SETTINGS =
      List.of(Settings.SOLVER, Settings.PAIRS, FIX, IMPROVED, SCHEDULE);

  private final Settings settings;
  private final Problem problem;
  private final PaperSetup setup;

  public PaperMethod(Settings settings) {
    this.settings = settings;
    problem = settings.problem();
    Settings.refuse(
        problem.kind() == Kind.ORTHOGONAL,
        "the paper's method finds SCDs only, and no orthogonal decompositions");
    PaperSetup published = PaperSetup.published(problem);
    Classical fixed = settings.get(FIX).orElse(Optional.ofNullable(published.fixed())).orElse(null);
    Settings.refuse(fixed == Classical.GREENE_KLEITMAN, FIX + " takes gks, jordan or none");
    Settings.refuse(
        fixed == Classical.GKS && !Primes.isPrime(problem.n()),
        FIX + " needs a prime n for gks; jordan works for every n");
    setup =
        new PaperSetup(
            fixed, settings.pairs(published.pairs()), settings.get(IMPROVED).orElse(false));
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
  public String options() {
    return settings.options(Engine.PAPER)
        + " --fix "
        + (setup.fixed() == null ? "none" : setup.fixed())
        + " --pairs "
        + setup.pairs()
        + (setup.improved() ? " --improved" : "");
  }

  @Override
  public Optional<String> obstacle() {
    return PaperSetup.obstacle(problem);
  }

  @Override
  public Verdict run(Run run) {
    PaperEncoding encoding = new PaperEncoding(problem, setup, run.cancellation());
    encoding.cnf().removeRepeats();
    return isStaged()
        ? new StagedSolve(encoding, problem, run).solve()
        : RefinementLoop.solve(encoding, run);
  }

  /** With every member fixed there is nothing to stage. */
  private boolean isStaged() {
    return schedule().orElseThrow() == Schedule.STAGED && setup.hasVariables(problem.s() - 1);
  }

  /** Staged seeds take much the same time, so rivals would only multiply the memory. */
  @Override
  public List<Long> prepare(List<Long> seeds) {
    return isStaged() ? seeds.subList(0, 1) : seeds;
  }

  @Override
  public Optional<Schedule> schedule() {
    return Optional.of(settings.get(SCHEDULE).orElse(Schedule.STAGED));
  }

  @Override
  public Optional<Encoding> encoding(Cancellation cancellation) {
    return Optional.of(new PaperEncoding(problem, setup, cancellation));
  }
}
