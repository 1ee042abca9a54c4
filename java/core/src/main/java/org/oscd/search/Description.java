package org.oscd.search;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.construct.Classical;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.engine.paper.PaperSetup;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.symmetry.CycleNotation;
import org.oscd.symmetry.Permutation;

/**
 * All that decides what a search finds. {@link Search} collects it, {@link Plan} checks it and sets
 * an engine up from it, and {@link CommandText} writes and reads it. A setting that is null was
 * left to its default. The threads and the time limit are not here but in the search's context.
 *
 * @param given the members to keep, which are verified
 * @param fixIsChosen whether a fix that is null means no fixed member, and not the default
 */
record Description(
    Problem problem,
    Engine engine,
    long seed,
    int count,
    List<Decomposition> given,
    @Nullable SolverLibrary solver,
    boolean tuning,
    @Nullable Integer pairs,
    Pairing pairing,
    @Nullable Integer rotate,
    @Nullable String group,
    @Nullable Integer groupTo,
    @Nullable Path checkpoint,
    boolean fixIsChosen,
    @Nullable Classical fix,
    boolean improved,
    @Nullable Schedule schedule,
    @Nullable Path proof) {

  /**
   * Says whether a setting asks for something. Asking for no pairs, say, is fine for any engine.
   */
  boolean has(Setting setting) {
    return switch (setting) {
      case SOLVER -> solver != null;
      case EXTEND -> !given.isEmpty();
      case PAIRS -> pairs != null && pairs != 0;
      case ROTATE -> rotate != null;
      case PAIRING -> pairing != Pairing.COMPLEMENT;
      case GROUP -> group != null;
      case GROUP_TO -> groupTo != null;
      case CHECKPOINT -> checkpoint != null;
      case FIX -> fix != null;
      case IMPROVED -> improved;
      case SCHEDULE -> schedule != null;
      case PROOF -> proof != null;
      case COUNT -> count > 1;
    };
  }

  /** Returns a setting that asks for something which an engine cannot do, if there is one. */
  Optional<Setting> foreignTo(Engine candidate) {
    return Arrays.stream(Setting.values())
        .filter(setting -> has(setting) && !setting.engines.contains(candidate))
        .findFirst();
  }

  /** Returns the engine that was asked for, or the one that {@link Engine#AUTO} stands for. */
  Engine chosenEngine() {
    if (engine != Engine.AUTO) {
      return engine;
    }
    boolean isRefuted =
        problem.kind() == Kind.ALMOST_ORTHOGONAL
            && (problem.n() == 4 || problem.n() == 6)
            && problem.s() == Cube.bound(problem.n());
    if (count == Search.ALL || proof != null || (isRefuted && foreignTo(Engine.EXACT).isEmpty())) {
      return Engine.EXACT;
    }
    return solver != null ? Engine.LAYERED : Engine.MATCHING;
  }

  /** Returns the engine whose formula is wanted: by default the paper's, where that has one. */
  Engine formulaEngine() {
    if (engine != Engine.AUTO) {
      return engine;
    }
    return problem.kind() == Kind.ORTHOGONAL || has(Setting.EXTEND) ? Engine.EXACT : Engine.PAPER;
  }

  /** Returns the chosen solver, or else the best that is usable. */
  SolverLibrary library() {
    return solver != null ? solver : SolverLibrary.preferred();
  }

  /** Returns the set-up of the paper engine. What was left open is as in the paper's Table 2. */
  PaperSetup paperSetup() {
    PaperSetup published = PaperSetup.published(problem);
    return new PaperSetup(
        fixIsChosen ? fix : published.fixed(), pairs == null ? published.pairs() : pairs, improved);
  }

  Schedule paperSchedule() {
    return schedule == null ? Schedule.STAGED : schedule;
  }

  /** Says whether a group is named. With more than b_n members there is no search to use it. */
  boolean namesGroup() {
    return group != null
        && !group.equalsIgnoreCase("auto")
        && problem.s() <= Cube.bound(problem.n());
  }

  /** Returns the generators of the group to impose, or none if that is left to the engine. */
  List<Permutation> generators() {
    if (group == null || !namesGroup()) {
      return List.of();
    }
    try {
      return CycleNotation.parse(group, problem.n(), problem.s());
    } catch (OscdException e) {
      throw new SettingException("in ", Setting.GROUP, ", ", String.valueOf(e.getMessage()));
    }
  }
}
