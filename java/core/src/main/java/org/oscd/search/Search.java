package org.oscd.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oscd.Internal;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Heap;
import org.oscd.search.layer.Checkpoint;
import org.oscd.search.layer.LayerSearch;
import org.oscd.search.layer.LayerSolver;
import org.oscd.search.layered.SatLayerSolver;
import org.oscd.search.matching.MatchingLayerSolver;
import org.oscd.search.paper.PaperSetup;
import org.oscd.search.run.Cancellation;
import org.oscd.search.run.RefinementLoop;
import org.oscd.search.run.Verdict;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;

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
  private @Nullable SolverLibrary solver;
  private long seed;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Duration timeLimit;
  private @Nullable Integer rotate;
  private @Nullable Integer pairs;
  private Pairing pairing = Pairing.COMPLEMENT;
  private boolean fixedChosen;
  private @Nullable Classical fixed;
  private boolean improved;
  private @Nullable Path checkpoint;
  private @Nullable Path proof;
  private Consumer<Progress> listener = progress -> {};

  private Search(Problem problem) {
    this.problem = problem;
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
    this.solver = requireNonNull(solver);
    return this;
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
    this.rotate = elements;
    return this;
  }

  /**
   * Couples so many pairs 1-2, 3-4, ... of members. The paper engine has a default for each row.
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

  /** Makes the paper engine fix the first member to a construction, or to none with null. */
  public Search fix(@Nullable Classical construction) {
    fixedChosen = true;
    fixed = construction;
    return this;
  }

  /** Makes the paper engine use a smaller and stronger encoding than the published one. */
  public Search improved(boolean improved) {
    this.improved = improved;
    return this;
  }

  /** Makes a layer engine keep its finished layers in a file, and go on from those it finds. */
  public Search checkpoint(Path file) {
    this.checkpoint = requireNonNull(file);
    return this;
  }

  /** Makes a refutation write its DRAT proof to a file, and its formula to that name + ".cnf". */
  public Search proof(Path file) {
    this.proof = requireNonNull(file);
    return this;
  }

  /** Sets who hears of each step. It is called from the workers' threads, one call at a time. */
  public Search onProgress(Consumer<Progress> listener) {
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
    Settings settings = settings();
    Race race = new Race(settings, timeLimit, listener);
    Optional<Verdict> known = byBounds();
    Race.Finish finish = known.isPresent() ? race.forfeit(seed, known.get()) : race(settings, race);
    long searched = System.nanoTime();
    if (finish.verdict() instanceof Verdict.Found found) {
      Verifier.certify(found.family(), problem);
    }
    return new SearchResult(
        settings,
        finish.verdict(),
        finish.run(),
        Duration.ofNanos(searched - start),
        Duration.ofNanos(System.nanoTime() - searched));
  }

  /** Returns the formula of the paper or the exact engine, for a solver outside this program. */
  @Internal
  public Formula formula() {
    Settings settings = settings();
    if (settings.engine() != Engine.PAPER && settings.engine() != Engine.EXACT) {
      throw new OscdException(
          "only the paper and exact engines have a single formula; take --engine paper or --engine"
              + " exact");
    }
    if (problem.s() > Cube.bound(problem.n())) {
      throw new OscdException(aboveBound());
    }
    settings.requireDimension();
    Heap.require(settings.workerBytes() / 3, "the formula for " + problem);
    return new Formula(settings, settings.encoding(new Cancellation()));
  }

  /** Says whether the engine that would run needs a SAT solver. */
  @Internal
  public boolean usesSolver() {
    return settings().engine() != Engine.MATCHING;
  }

  /** Returns why the engine cannot find the family, where the paper's bounds show that. */
  @Internal
  public Optional<String> obstacle() {
    return engine == Engine.PAPER ? PaperSetup.obstacle(problem) : Optional.empty();
  }

  private Optional<Verdict> byBounds() {
    if (problem.s() > Cube.bound(problem.n())) {
      return Optional.of(new Verdict.Impossible(aboveBound()));
    }
    return obstacle().map(Verdict.Undecided::new);
  }

  private String aboveBound() {
    return "no family has more than b_n = "
        + Cube.bound(problem.n())
        + " members, as the sets next to the middle have only that many edges towards it";
  }

  private Race.Finish race(Settings settings, Race race) {
    settings.requireDimension();
    long result = Verifier.bytes(problem.n(), problem.s(), Property.of(problem));
    long worker = settings.workerBytes();
    Heap.require(
        Math.max(result, worker + Family.bytes(problem.n(), problem.s()) / 2),
        "the search for " + problem);
    long fitting =
        Math.max(1, Math.min(threads, (Heap.limit() - result) / Math.max(1, 2 * worker)));
    List<Long> seeds = new ArrayList<>();
    for (long k = 0; k < fitting; k++) {
      seeds.add(seed + (k << Integer.SIZE));
    }
    if (proof != null) {
      return Refutation.run(settings, race, seed, proof);
    }
    if (settings.engine() == Engine.PAPER || settings.engine() == Engine.EXACT) {
      return race.run(
          seeds, run -> RefinementLoop.solve(settings.encoding(run.cancellation()), run, null));
    }
    Checkpoint store =
        checkpoint == null
            ? null
            : new Checkpoint(checkpoint, problem, settings.optionsWithSolver());
    if (store != null && store.seed().isPresent()) {
      Long saved = store.seed().getAsLong();
      seeds.remove(seeds.contains(saved) ? saved : seeds.get(0));
      seeds.add(0, saved);
    }
    LayerSolver layerSolver =
        settings.engine() == Engine.LAYERED ? new SatLayerSolver() : new MatchingLayerSolver();
    LayerSearch search = new LayerSearch(problem, settings.symmetries(), layerSolver, store);
    return race.run(seeds, run -> new Verdict.Found(search.run(run)));
  }

  private Settings settings() {
    Engine chosen = engine == Engine.AUTO ? fastest() : engine;
    if (proof != null && chosen != Engine.EXACT) {
      throw new OscdException("only --engine exact writes a proof");
    }
    if (checkpoint != null && chosen != Engine.MATCHING && chosen != Engine.LAYERED) {
      throw new OscdException(
          "only the matching and layered engines have layers to keep in a checkpoint");
    }
    PaperSetup defaults =
        chosen == Engine.PAPER ? PaperSetup.published(problem) : new PaperSetup(null, 0, false);
    return new Settings(
        problem,
        chosen,
        solver,
        rotate,
        pairs != null ? pairs : defaults.pairs(),
        pairing,
        fixedChosen ? fixed : defaults.fixed(),
        improved);
  }

  private Engine fastest() {
    // The layer engines cannot refute, and these small cases have no edge to spare.
    boolean tight =
        problem.kind() == Kind.ALMOST_ORTHOGONAL
            && (problem.n() == 4 || problem.n() == 6)
            && problem.s() == Cube.bound(problem.n());
    if (proof != null
        || (tight && checkpoint == null && rotate == null && (pairs == null || pairs == 0))) {
      return Engine.EXACT;
    }
    return solver != null ? Engine.LAYERED : Engine.MATCHING;
  }
}
