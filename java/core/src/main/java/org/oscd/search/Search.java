package org.oscd.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;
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

  private final Problem problem;
  private Engine engine = Engine.AUTO;
  private long seed;
  private int count = 1;
  private List<Decomposition> given = List.of();
  private @Nullable SolverLibrary solver;
  private boolean tuning = true;
  private @Nullable Integer pairs;
  private Pairing pairing = Pairing.COMPLEMENT;
  private @Nullable Integer rotate;
  private @Nullable String group;
  private @Nullable Integer groupTo;
  private @Nullable Path checkpoint;
  private boolean fixIsChosen;
  private @Nullable Classical fix;
  private boolean improved;
  private @Nullable Schedule schedule;
  private @Nullable Path proof;

  private int threads = Context.allCores().threads();
  private @Nullable Duration timeLimit;
  private final List<Consumer<Family>> familyListeners = new ArrayList<>();
  private final List<Consumer<Status>> statusListeners = new ArrayList<>();
  private final List<DoubleConsumer> estimateListeners = new ArrayList<>();

  private Search(Problem problem) {
    this.problem = problem;
  }

  /** Starts to set up a search with the automatic engine, seed 0, all cores and no time limit. */
  public static Search of(Problem problem) {
    return new Search(requireNonNull(problem));
  }

  /**
   * Sets up the search of a command as {@link SearchResult#command} or the catalogue gives it.
   *
   * @throws OscdException if it is no such command, or names a solver or a file
   */
  public static Search parse(String command) {
    try {
      return CommandText.parse(command);
    } catch (OscdException e) {
      throw new OscdException("cannot read the command '" + command + "': " + e.getMessage());
    }
  }

  /** Chooses the engine. */
  public Search engine(Engine engine) {
    this.engine = requireNonNull(engine);
    return this;
  }

  /** Chooses the solver. With the automatic engine, this solver then does the search. */
  public Search solver(SolverLibrary solver) {
    this.solver = requireNonNull(solver);
    return this;
  }

  /**
   * Chooses whether the solver is given a seed, and is made to try false first where that helps. By
   * default it is. {@link SearchResult#solverSettings} says what was done.
   */
  public Search tuning(boolean tuning) {
    this.tuning = tuning;
    return this;
  }

  /** Sets the first thread's seed. */
  public Search seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how many threads may work. They race with different seeds, or share a large search. */
  public Search threads(int threads) {
    this.threads = Context.requireThreads(threads);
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
    rotate = elements;
    return this;
  }

  /**
   * Makes so many pairs 1-2, 3-4, ... of members images of each other. For the problems of the
   * paper's Table 2, the paper engine has the paper's number as its default.
   */
  public Search pairs(int pairs) {
    this.pairs = pairs;
    return this;
  }

  /** Chooses how a layer engine couples pairs. */
  public Search pairing(Pairing pairing) {
    this.pairing = requireNonNull(pairing);
    return this;
  }

  /**
   * Makes a layer engine impose a group: "auto", or generators in cycle notation with semicolons
   * between them. Round cycles permute the elements and square ones the members, as in {@code (1 2
   * 3 4 5)(6 7 8 9 10)[1 2 3 4 5]}.
   */
  public Search group(String generators) {
    group = requireNonNull(generators);
    return this;
  }

  /**
   * Makes a layer engine keep its {@link #group} from the middle out to a level, below or above. It
   * may otherwise give the group up after the first layer.
   */
  public Search groupTo(int level) {
    groupTo = level;
    return this;
  }

  /**
   * Keeps the given members, first and unchanged, and looks for the rest.
   *
   * @throws OscdException unless they are of the problem's n and kind, and fewer than its s
   */
  public Search extend(Family given) {
    SettingException.throwIf(
        given.n() != problem.n(),
        "the family to extend is one of Q_" + given.n() + ", not of Q_" + problem.n());
    SettingException.throwIf(
        given.size() >= problem.s(),
        "the family to extend has "
            + given.size()
            + " members already, so s must be more than that");
    Property property = Property.of(problem);
    Optional<Witness> fault = new Verifier(given, threads).check(property);
    if (fault.isPresent()) {
      throw new OscdException(
          "the family to extend fails the check '" + property + "': " + fault.get().reason());
    }
    this.given = given.members();
    return this;
  }

  /**
   * Asks for so many families of SCDs, or {@link #ALL}, no two of which are the same up to renaming
   * the elements, complementing and reordering the members.
   */
  public Search count(int count) {
    SettingException.throwIf(count < 1, Setting.COUNT, " must be at least 1, not " + count);
    SettingException.throwIf(
        count > 1 && problem.kind() == Kind.ORTHOGONAL,
        Setting.COUNT,
        " is for families of SCDs, as only those can be told apart up to" + " symmetry");
    this.count = count;
    return this;
  }

  /** Adds a listener that gets each family as soon as it is verified, one call at a time. */
  public Search onFamily(Consumer<Family> listener) {
    familyListeners.add(requireNonNull(listener));
    return this;
  }

  /** Makes the paper engine fix the first member to a construction, or to none with null. */
  public Search fix(@Nullable Classical construction) {
    fixIsChosen = true;
    fix = construction;
    return this;
  }

  /** Makes the paper engine use a smaller and stronger encoding than the published one. */
  public Search improved(boolean improved) {
    this.improved = improved;
    return this;
  }

  /** Chooses how the paper engine gives its formula to the solver. The default is staged. */
  public Search schedule(Schedule schedule) {
    this.schedule = requireNonNull(schedule);
    return this;
  }

  /** Makes a layer engine keep its finished layers in a file, and go on from those it finds. */
  public Search checkpoint(Path file) {
    checkpoint = requireNonNull(file);
    return this;
  }

  /** Makes a refutation write its DRAT proof to a file, and its formula to that name + ".cnf". */
  public Search proof(Path file) {
    proof = requireNonNull(file);
    return this;
  }

  /**
   * Adds a listener that hears of each step. It is called from several threads, one call at a time.
   */
  public Search onProgress(Consumer<Progress> listener) {
    requireNonNull(listener);
    return onStatus(status -> listener.accept(status.progress()));
  }

  /** Adds a listener that hears of the same steps as by {@link #onProgress}, in more detail. */
  public Search onStatus(Consumer<Status> listener) {
    statusListeners.add(requireNonNull(listener));
    return this;
  }

  /**
   * Adds a listener that gets the estimated share of the work that is done, from 0 to 1. It is
   * called just before the other listeners hear of a step, if the engine can estimate that.
   */
  public Search onEstimate(DoubleConsumer listener) {
    estimateListeners.add(requireNonNull(listener));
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
    return new Execution(
            plan(),
            context(),
            new Listeners(List.copyOf(statusListeners), List.copyOf(estimateListeners)),
            List.copyOf(familyListeners))
        .run();
  }

  /**
   * Builds the formula of this search, for a solver outside this program. With the automatic engine
   * that is the paper's formula, or the exact one where the paper has none. Any seed but 0 shuffles
   * its variables and clauses.
   *
   * @throws OscdException if the engine has no single formula, or that would not fit in memory
   */
  public Formula formula() {
    return new Formula(describe(), context());
  }

  /** Says whether the engine that would run needs a SAT solver. */
  public boolean usesSolver() {
    return plan().usesSolver();
  }

  /** Returns why {@link #run} would refuse the settings or the size of this search, if it would. */
  public Optional<String> whyRefused() {
    try {
      plan().requireRoom(context());
      return Optional.empty();
    } catch (OscdException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  Description describe() {
    return new Description(
        problem,
        engine,
        seed,
        count,
        given,
        solver,
        tuning,
        pairs,
        pairing,
        rotate,
        group,
        groupTo,
        checkpoint,
        fixIsChosen,
        fix,
        improved,
        schedule,
        proof);
  }

  private Plan plan() {
    Description search = describe();
    return Plan.of(search, search.chosenEngine());
  }

  private Context context() {
    Context context = Context.of(threads);
    return timeLimit == null ? context : context.withTimeLimit(timeLimit);
  }
}
