package org.oscd.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oscd.Internal;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Heap;
import org.oscd.search.exact.ExactMethod;
import org.oscd.search.growth.GrowthMethod;
import org.oscd.search.paper.PaperMethod;
import org.oscd.search.run.Cancellation;
import org.oscd.search.run.Formula;
import org.oscd.search.run.Method;
import org.oscd.search.run.Setting;
import org.oscd.search.run.Settings;
import org.oscd.search.run.Verdict;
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
  private static final int MAX_THREADS = 1024;

  private final Problem problem;
  private Engine engine = Engine.AUTO;
  private Settings settings;
  private long seed;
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

  /** Makes the paper engine fix the first member to a construction, or to none with null. */
  public Search fix(@Nullable Classical construction) {
    return set(PaperMethod.FIX, Optional.ofNullable(construction));
  }

  /** Makes the paper engine use a smaller and stronger encoding than the published one. */
  public Search improved(boolean improved) {
    return set(PaperMethod.IMPROVED, improved);
  }

  /** Makes a layer engine keep its finished layers in a file, and go on from those it finds. */
  public Search checkpoint(Path file) {
    return set(GrowthMethod.CHECKPOINT, file);
  }

  /** Makes a refutation write its DRAT proof to a file, and its formula to that name + ".cnf". */
  public Search proof(Path file) {
    return set(ExactMethod.PROOF, file);
  }

  /** Sets who hears of each step. It is called from the workers' threads, one call at a time. */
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
   * Searches until there is a verdict, the time is up, or this thread is interrupted.
   *
   * @throws OscdException if the settings do not fit together, or the search would not fit in
   *     memory
   * @throws SolverException if the solver fails or returns a wrong model
   */
  public SearchResult run() {
    long start = System.nanoTime();
    Method method = method();
    Race race = new Race(settings, method.sharesThreads() ? threads : 1, timeLimit, listener);
    Optional<Verdict> known =
        problem.s() > Cube.bound(problem.n())
            ? Optional.of(new Verdict.Impossible(aboveBound()))
            : method.obstacle().map(Verdict.Undecided::new);
    Race.Finish finish =
        known.isPresent() ? race.forfeit(seed, known.get()) : race.run(seeds(method), method::run);
    long searched = System.nanoTime();
    Verdict verdict =
        finish.verdict() instanceof Verdict.Found found
            ? new Verdict.Found(certify(found.family()))
            : finish.verdict();
    return new SearchResult(
        chosenEngine(),
        method.options()
            + (settings.get(Settings.EXTEND).isPresent() ? " --extend FILE" : "")
            + (method.usesSolver() ? settings.solverOptions() : ""),
        verdict,
        finish.run(),
        Duration.ofNanos(searched - start),
        Duration.ofNanos(System.nanoTime() - searched));
  }

  /** Returns the formula of the paper or the exact engine, for a solver outside this program. */
  @Internal
  public Formula formula() {
    Method method = method();
    Settings.refuse(problem.s() > Cube.bound(problem.n()), aboveBound());
    requireDimension(method);
    Heap.require(method.bytes() / 3, "the formula for " + problem);
    return new Formula(
        problem,
        method.options(),
        method
            .encoding(new Cancellation())
            .orElseThrow(
                () -> new OscdException("only the paper and exact engines have a single formula")));
  }

  /** Says whether the engine that would run needs a SAT solver. */
  @Internal
  public boolean usesSolver() {
    return method().usesSolver();
  }

  /** Returns why the engine cannot find the family, where that shows without a search. */
  @Internal
  public Optional<String> obstacle() {
    return method().obstacle();
  }

  /** Given members go in as they came, whatever order the engine has put their chains in. */
  private Family certify(Family found) {
    List<Decomposition> members = new ArrayList<>(found.members());
    settings.get(Settings.EXTEND).ifPresent(given -> Collections.copy(members, given.members()));
    return Verifier.certify(new Family(found.n(), members), problem);
  }

  private <T> Search set(Setting<T> setting, T value) {
    settings = settings.with(setting, value);
    return this;
  }

  private Engine chosenEngine() {
    return engine == Engine.AUTO ? Engines.fastest(settings) : engine;
  }

  private Method method() {
    return Engines.setUp(chosenEngine(), settings);
  }

  private String aboveBound() {
    return "no family has more than b_n = "
        + Cube.bound(problem.n())
        + " members, as the sets next to the middle have only that many edges towards it";
  }

  private void requireDimension(Method method) {
    int n = problem.n();
    if (n > Cube.MAX_ROLLED_UP_DIMENSION) {
      throw new OscdException(
          "a search takes n up to "
              + Cube.MAX_ROLLED_UP_DIMENSION
              + ", and the family alone would take "
              + String.format(
                  Locale.ROOT, "%.3g", Math.scalb(4.0 * problem.s() / n, Math.min(n, 1000) - 30))
              + " GB; 'oscd chain' reaches further");
    }
    Cube.requireDimension(n, method.maxDimension(), "the " + chosenEngine() + " engine");
  }

  /** Returns a seed for each run that is to race, and that fits in memory. */
  private List<Long> seeds(Method method) {
    requireDimension(method);
    Heap.require(method.bytes(), "the search for " + problem);
    long fitting = Math.max(1, Heap.limit() / Math.max(1, 2 * method.bytes()));
    List<Long> seeds = new ArrayList<>();
    for (long k = 0; k < (method.sharesThreads() ? 1 : Math.min(threads, fitting)); k++) {
      seeds.add(seed + (k << Integer.SIZE));
    }
    return method.prepare(seeds);
  }
}
