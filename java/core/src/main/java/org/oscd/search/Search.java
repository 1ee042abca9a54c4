package org.oscd.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.Method;
import org.oscd.engine.Setting;
import org.oscd.engine.Settings;
import org.oscd.engine.Verdict;
import org.oscd.engine.exact.ExactMethod;
import org.oscd.engine.layer.GrowthMethod;
import org.oscd.engine.paper.PaperMethod;
import org.oscd.guard.Gate;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
import org.oscd.search.plan.Plan;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;

/**
 * Sets up and runs a search. Every family that it returns has passed the verifier.
 *
 * <pre>{@code
 * SearchResult result = Search.of(new Problem(11, 6, Kind.EDGE_DISJOINT)).seed(7).run();
 * }</pre>
 *
 * <p>The same settings, solver and seed give the same family on one thread.
 */
public final class Search {
  /** The {@link #count} that lists every family. Only the exact engine can. */
  public static final int ALL = Integer.MAX_VALUE;

  private static final int MAX_THREADS = 1024;

  private final Problem problem;
  private Engine engine = Engine.AUTO;
  private Settings settings;
  private long seed;
  private int count = 1;
  private Consumer<Family> finds = family -> {};
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Duration timeLimit;
  private Consumer<Status> listener = status -> {};

  private Search(Problem problem) {
    this.problem = problem;
    settings = new Settings(problem);
  }

  /** Starts to set up a search with the automatic engine, seed 0, all cores and no time limit. */
  public static Search of(Problem problem) {
    return new Search(requireNonNull(problem));
  }

  /** Chooses the engine. */
  public Search engine(Engine engine) {
    this.engine = requireNonNull(engine);
    return this;
  }

  /** Chooses the solver. With the automatic engine, this solver then does the search. */
  public Search solver(SolverLibrary solver) {
    return set(Settings.SOLVER, solver);
  }

  /** Sets the first thread's seed. */
  public Search seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how many differently seeded searches may race. Fewer run if memory is short. */
  public Search threads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new OscdException(
          "the number of threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.threads = threads;
    return this;
  }

  /** Makes the search end undecided after this time. Verifying a family comes on top. */
  public Search timeLimit(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new OscdException("the time limit must be positive");
    }
    this.timeLimit = timeLimit;
    return this;
  }

  /** Makes a layer engine rotate just this prime number of elements, or none with 1. */
  public Search rotate(int elements) {
    return set(GrowthMethod.ROTATE, elements);
  }

  /**
   * Couples so many pairs 1-2, 3-4, ... of members. The paper engine has a default for each row.
   */
  public Search pairs(int pairs) {
    return set(Settings.PAIRS, pairs);
  }

  /** Chooses how a layer engine couples pairs. */
  public Search pairing(Pairing pairing) {
    return set(GrowthMethod.PAIRING, pairing);
  }

  /**
   * Makes a layer engine impose a group: "auto", or generators in cycle notation with semicolons
   * between them. Round cycles permute the elements and square ones the members, as in {@code (1 2
   * 3 4 5)(6 7 8 9 10)[1 2 3 4 5]}.
   */
  public Search group(String generators) {
    return set(Settings.GROUP, generators);
  }

  /**
   * Keeps the given members, first and unchanged, and looks for the rest.
   *
   * @throws OscdException unless they are of the problem's n and kind, and fewer than its s
   */
  public Search extend(Family given) {
    Settings.refuse(
        given.n() != problem.n(),
        "the family to extend is one of Q_" + given.n() + ", not of Q_" + problem.n());
    Settings.refuse(
        given.size() >= problem.s(),
        "the family to extend has "
            + given.size()
            + " members already, so s must be more than that");
    Property property = Property.of(problem);
    Optional<Witness> fault = new Verifier(given).check(property);
    if (fault.isPresent()) {
      throw new OscdException(
          "the family to extend fails the check '" + property + "': " + fault.get().reason());
    }
    return set(Settings.EXTEND, given);
  }

  /**
   * Asks for so many families of SCDs, or {@link #ALL}, no two of which are the same up to renaming
   * the elements, complementing and reordering the members.
   */
  public Search count(int count) {
    Settings.refuse(count < 1, "the setting count must be at least 1, not " + count);
    Settings.refuse(
        count > 1 && problem.kind() == Kind.ORTHOGONAL,
        "the setting count is for families of SCDs, as only those can be told apart up to"
            + " symmetry");
    this.count = count;
    return this;
  }

  /** Sets who gets each family as soon as it is verified. It is called one call at a time. */
  public Search onFamily(Consumer<Family> listener) {
    finds = requireNonNull(listener);
    return this;
  }

  /** Makes the paper engine fix the first member to a construction, or to none with null. */
  public Search fix(@Nullable Classical construction) {
    return set(PaperMethod.FIX, Optional.ofNullable(construction));
  }

  /** Makes the paper engine use a smaller and stronger encoding than the published one. */
  public Search improved(boolean improved) {
    return set(PaperMethod.IMPROVED, improved);
  }

  /** Chooses how the paper engine gives its formula to the solver. The default is staged. */
  public Search schedule(Schedule schedule) {
    return set(PaperMethod.SCHEDULE, schedule);
  }

  /** Makes a layer engine keep its finished layers in a file, and go on from those it finds. */
  public Search checkpoint(Path file) {
    return set(GrowthMethod.CHECKPOINT, file);
  }

  /** Makes a refutation write its DRAT proof to a file, and its formula to that name + ".cnf". */
  public Search proof(Path file) {
    return set(ExactMethod.PROOF, file);
  }

  /** Sets who hears of each step. It is called from several threads, one call at a time. */
  public Search onProgress(Consumer<Progress> listener) {
    requireNonNull(listener);
    return onStatus(status -> listener.accept(status.progress()));
  }

  /** Does what {@link #onProgress} does, in its place and with more detail. */
  public Search onStatus(Consumer<Status> listener) {
    this.listener = requireNonNull(listener);
    return this;
  }

  /**
   * Searches until there is a verdict, the time is up, or this thread is interrupted. A solver that
   * is not {@linkplain SolverLibrary#isInterruptible interruptible} then goes on with its solve in
   * a daemon thread.
   *
   * @throws OscdException if the settings do not fit together, or the search would not fit in
   *     memory
   * @throws org.oscd.ipasir.SolverException if the solver fails or returns a wrong model
   */
  public SearchResult run() {
    long start = System.nanoTime();
    Plan plan = plan();
    Method method = plan.method();
    Race race = new Race(settings, method.sharesThreads() ? threads : 1, timeLimit, listener);
    Harvest harvest = new Harvest(count, this::certify, finds);
    Optional<Verdict> known =
        plan.aboveBound()
            .<Verdict>map(Verdict.Impossible::new)
            .or(() -> method.obstacle().map(Verdict.Undecided::new));
    Race.Finish finish =
        known.isPresent()
            ? race.forfeit(seed, known.get())
            : race.run(
                plan.seeds(seed, count > 1 && method.listsAll() ? 1 : threads),
                run -> {
                  if (plan.isUnstoppable()) {
                    run.reporter()
                        .report(
                            "solver",
                            0,
                            0,
                            0,
                            "ignores requests to stop, so no budget or limit ends a solve");
                  }
                  return count == 1
                      ? method.run(run)
                      : method.list(run, family -> harvest.add(family, run));
                });
    long searched = System.nanoTime();
    List<Family> families = harvest.close(finish.run());
    if (count == 1 && finish.verdict() instanceof Verdict.Found found) {
      families = List.of(certify(found.family()));
    }
    SearchResult result =
        new SearchResult(
            plan,
            count,
            finish,
            families,
            Duration.ofNanos(searched - start),
            Duration.ofNanos(System.nanoTime() - searched));
    if (count == 1) {
      families.forEach(finds);
    }
    return result;
  }

  /** Says whether the engine that would run needs a SAT solver. */
  public boolean usesSolver() {
    return plan().method().usesSolver();
  }

  /** Returns why {@link #run} would refuse the settings or the size of this search, if it would. */
  public Optional<String> whyRefused() {
    try {
      plan().requireRoom();
      return Optional.empty();
    } catch (OscdException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Plan plan() {
    Plan plan = Plan.of(engine == Engine.AUTO && count == ALL ? Engine.EXACT : engine, settings);
    Settings.refuse(
        count == ALL && !plan.method().listsAll(),
        "only the exact engine can list all families; give the setting count a number");
    for (Setting<Path> file : List.of(GrowthMethod.CHECKPOINT, ExactMethod.PROOF)) {
      Settings.refuse(
          count > 1 && settings.get(file).isPresent(),
          file + " is about one family, so it does not go with the setting count");
    }
    return plan;
  }

  /** Given members go in as they came, whatever order the engine has put their chains in. */
  private Family certify(Family found) {
    List<Decomposition> members = new ArrayList<>(found.members());
    settings.get(Settings.EXTEND).ifPresent(given -> Collections.copy(members, given.members()));
    return Gate.certify(new Family(found.n(), members), problem, Context.of(threads));
  }

  private <T> Search set(Setting<T> setting, T value) {
    settings = settings.with(setting, value);
    return this;
  }
}
