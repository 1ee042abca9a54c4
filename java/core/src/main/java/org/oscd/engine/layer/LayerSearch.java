package org.oscd.engine.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.engine.Event;
import org.oscd.engine.Run;
import org.oscd.engine.Verdict;
import org.oscd.engine.layer.claim.GivenMembers;
import org.oscd.engine.layer.graph.LayerLevels;
import org.oscd.engine.layer.graph.OrbitCache;
import org.oscd.engine.layer.imposed.GroupSymmetry;
import org.oscd.engine.layer.imposed.Symmetry;
import org.oscd.machine.Context;

/**
 * One run of a layer engine, which solves layer after layer. A solved layer may leave the next one
 * unsolvable, so a failure leads back: mostly a little, and now and then far. Failures prove
 * nothing, so it goes on until it has a family or is cancelled.
 */
final class LayerSearch {
  /** The budget of a layer grows by its first size after so many failures at one depth. */
  private static final int FAILURES_PER_EFFORT = 8;

  private final LayerOptions options;
  private final Problem problem;
  private final LayerSolver solver;
  private final Run run;
  private final Context context;
  private final GivenMembers given;
  private final OrbitCache cache;
  private final SymmetrySchedule schedule;
  private final TimeEstimate estimate;

  /** Why no family has the group that was asked for, once a layer has shown that. */
  private @Nullable String ruledOut;

  LayerSearch(LayerOptions options, LayerSolver solver, Run run) {
    this.options = options;
    this.solver = solver;
    this.run = run;
    problem = options.problem();
    context = run.context();
    given = new GivenMembers(options.given(), context);
    cache = new OrbitCache(problem.n(), context);
    estimate = new TimeEstimate(problem, System::nanoTime);
    schedule = new SymmetrySchedule(options, given, this::isPossible);
  }

  Verdict run(@Nullable Checkpoint checkpoint) {
    Optional<Assembly> assembly = solveLayers(checkpoint);
    cache.clear();
    if (assembly.isEmpty()) {
      return new Verdict.Restricted(String.valueOf(ruledOut));
    }
    List<Decomposition> members = new ArrayList<>(given.members());
    members.addAll(assembly.get().members(context));
    return new Verdict.Found(new Family(problem.n(), members));
  }

  private Optional<Assembly> solveLayers(@Nullable Checkpoint checkpoint) {
    SearchState state = begin(checkpoint);
    while (state.family().depth() < LayerLevels.count(problem) && ruledOut == null) {
      int depth = state.family().depth();
      state = attempt(state);
      if (checkpoint != null && state.family().depth() > depth) {
        checkpoint.save(state, context);
      }
    }
    return ruledOut == null ? Optional.of(new Assembly(state.family())) : Optional.empty();
  }

  private SearchState begin(@Nullable Checkpoint checkpoint) {
    // Only now is it known whether the given members allow a rotation, which saves much memory.
    context.requireMemory(
        MemoryEstimate.of(options, schedule.get(0).group().order(), solver),
        "the search for " + problem);
    SearchState state = checkpoint == null ? null : checkpoint.load(run.seed(), cache, context);
    if (state == null) {
      state = new SearchState(run.seed(), 0, 0, 0, 0, true, start(0));
    } else {
      run.report(new Event.Resumed(state.family().depth(), LayerLevels.count(problem)));
    }
    if (!state.repeatable()) {
      run.tally().cannotRepeat("its checkpoint comes from shared threads or another version");
    } else if (context.threads() > 1) {
      run.tally().cannotRepeat("threads shared the work");
      state = state.unrepeatable();
    }
    return state;
  }

  /** Tries the next layer, and returns the state after that or after going back. */
  private SearchState attempt(SearchState state) {
    context.check();
    PartialFamily family = state.family();
    LayerLevels levels = LayerLevels.of(problem, family.depth());
    estimate.begin(levels.depth());
    if (!family.symmetry().reaches(levels.outerLevel())) {
      family = family.unrolled(levels, cache, context);
    }
    // Each attempt has randomness of its own, so a resumed search goes on as it would have.
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(state.seed()).nextLong() + state.attempts());
    Layer layer = Layer.after(family, problem, given, cache, random, context);
    boolean groupIsOptional =
        levels.innerBottom() <= options.groupTo()
            && options.groupTo() <= levels.innerTop()
            && levels.depth() > 0;
    if (family.symmetry() instanceof GroupSymmetry group) {
      Optional<Stranded> stranded = Stranded.in(layer, group.group(), cache, context);
      if (stranded.isPresent() && groupIsOptional) {
        return state.then(family.unrolled(levels, cache, context), false);
      } else if (stranded.isPresent() && stranded.get().forGood()) {
        ruledOut =
            "no family has this group"
                + (levels.depth() > 0 ? " out to " + levels : "")
                + ", as "
                + stranded.get().explain(problem.n(), group)
                + "; a family without it may exist";
        return state;
      } else if (stranded.isPresent()) {
        return retreat(state);
      }
    }
    cache.keepFor(levels);
    int effort = 1 + state.failures() / FAILURES_PER_EFFORT;
    Optional<byte[][]> slots = solver.solve(layer, effort, random, run, estimate);
    if (slots.isPresent()) {
      return state.then(family.grown(layer, slots.get(), context), false);
    }
    // A group earns its keep in the tight layers. Further out, it is given up if it is in the way.
    return family.symmetry() instanceof GroupSymmetry && groupIsOptional && !levels.isTight()
        ? state.then(family.unrolled(levels, cache, context), false)
        : retreat(state);
  }

  /**
   * After each failure, goes back 0, 1, 0, 2, 0, 1, 0, 3, ... layers. This is the ruler sequence, a
   * cousin of Luby's: each distance gets half as many tries as the one before. Going back to the
   * middle is a <em>restart</em>, which may impose another symmetry.
   */
  private SearchState retreat(SearchState state) {
    PartialFamily family = state.family();
    int depth = family.depth() - Integer.numberOfTrailingZeros(state.failures() + 1);
    return state.then(
        depth > 0 ? family.back(depth).orElse(family) : start(state.restarts() + 1), true);
  }

  private PartialFamily start(int restarts) {
    Symmetry symmetry = schedule.get(restarts);
    if (restarts > 0) {
      run.report(
          new Event.Restart(
              symmetry instanceof GroupSymmetry group ? group.generators() : List.of(),
              symmetry.group().order()));
    }
    cache.clear();
    return PartialFamily.start(problem.n(), symmetry, cache);
  }

  /** Says whether a group's layers fit in memory, and its first one has no stranded set. */
  private boolean isPossible(GroupSymmetry group) {
    if (MemoryEstimate.underGroup(problem, group.group().order(), solver) > context.memory()) {
      return false;
    }
    OrbitCache own = new OrbitCache(problem.n(), context);
    PartialFamily start = PartialFamily.start(problem.n(), group, own);
    Layer layer = Layer.after(start, problem, given, own, new SplittableRandom(0), context);
    return Stranded.in(layer, group.group(), own, context).isEmpty();
  }
}
