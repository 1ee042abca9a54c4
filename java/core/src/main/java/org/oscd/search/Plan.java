package org.oscd.search;

import static org.oscd.search.SettingException.throwIf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Problem;
import org.oscd.engine.Searcher;
import org.oscd.engine.Searcher.Threading;
import org.oscd.engine.Verdict;
import org.oscd.guard.Sizes;
import org.oscd.machine.Context;

/** An engine that is set up for a search whose settings fit together. */
record Plan(Description search, Engine engine, Searcher searcher) {
  /** Refuses settings that the engine does not take, or that do not fit together. */
  static Plan of(Description search, Engine engine) {
    Optional<Setting> foreign = search.foreignTo(engine);
    if (foreign.isPresent()) {
      throw new SettingException(
          "the " + engine + " engine does not take ",
          foreign.get(),
          ", which is for: ",
          foreign.get().engines.stream().map(Engine::toString).collect(Collectors.joining(", ")));
    }
    throwIf(
        search.count() == Search.ALL && engine != Engine.EXACT,
        "only the exact engine can list all families; give ",
        Setting.COUNT,
        " a number");
    for (Setting file : List.of(Setting.CHECKPOINT, Setting.PROOF)) {
      throwIf(
          search.has(Setting.COUNT) && search.has(file),
          file,
          " is about one family, so it does not go with ",
          Setting.COUNT);
    }
    return new Plan(search, engine, Searchers.setUp(search, engine));
  }

  boolean usesSolver() {
    return Setting.SOLVER.engines.contains(engine);
  }

  /** Says whether the solver ignores requests to stop. The losers of a race would then run on. */
  boolean isUnstoppable() {
    return usesSolver() && !search.library().isInterruptible();
  }

  /**
   * Returns the exact engine, if the automatic choice is to give it a share. A layer engine never
   * learns that given members cannot be extended, or that no further family is left to count. A
   * plain search needs no such help, as its family is known to exist in every cube that the exact
   * engine takes, but for those for which it is chosen anyway.
   */
  Optional<Plan> exactRival(Context context) {
    if (search.engine() != Engine.AUTO
        || engine == Engine.EXACT
        || !(search.has(Setting.EXTEND) || search.has(Setting.COUNT))
        || search.foreignTo(Engine.EXACT).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(of(search, Engine.EXACT))
        .filter(
            exact ->
                search.problem().n() <= exact.searcher.maxDimension()
                    && exact.searcher.bytes() + searcher.bytes() <= context.memory())
        .filter(exact -> search.solver() == null || !exact.isUnstoppable());
  }

  /** Returns the verdict, if a theorem gives it without a search. */
  Optional<Verdict> foregone() {
    int bound = Cube.bound(search.problem().n());
    if (search.problem().s() > bound) {
      return Optional.of(
          new Verdict.Impossible(
              "no family has more than b_n = "
                  + bound
                  + " members, as the sets next to the middle have only that many edges towards"
                  + " it"));
    }
    return searcher.obstacle().map(Verdict.Restricted::new);
  }

  /** Refuses a search that is too large for the engine or for memory. */
  void requireRoom(Context context) {
    requireDimension();
    context.requireMemory(searcher.bytes(), "the search for " + search.problem());
  }

  void requireDimension() {
    Problem problem = search.problem();
    int n = problem.n();
    if (n > Cube.MAX_ROLLED_UP_DIMENSION) {
      double gigabytes = Math.scalb(4.0 * problem.s() / n, Math.min(n, 1000) - 30);
      throw new OscdException(
          "a search takes n up to "
              + Cube.MAX_ROLLED_UP_DIMENSION
              + ", and the family alone would take "
              + String.format(Locale.ROOT, "%.3g", gigabytes)
              + " GB; 'oscd chain' reaches further");
    }
    Sizes.requireDimension(n, searcher.maxDimension(), "the " + engine + " engine");
  }

  /**
   * Returns a seed for each run that is to race. Their memory is only estimated, so together they
   * get no more than half of what is allowed.
   */
  List<Long> seeds(Context context) {
    // A list from the exact engine is complete only if one solver has made all of it.
    boolean races =
        searcher.threading() == Threading.RACE
            && !isUnstoppable()
            && !(engine == Engine.EXACT && search.has(Setting.COUNT));
    long fitting = Math.max(1, context.memory() / Math.max(1, 2 * searcher.bytes()));
    List<Long> seeds = new ArrayList<>();
    for (long k = 0; k < (races ? Math.min(context.threads(), fitting) : 1); k++) {
      seeds.add(search.seed() + (k << Integer.SIZE));
    }
    searcher
        .seedToResume()
        .ifPresent(
            saved -> {
              seeds.remove(Math.max(0, seeds.indexOf(saved)));
              seeds.add(0, saved);
            });
    return seeds;
  }
}
