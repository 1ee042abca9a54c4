package org.oscd.search;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.oscd.cube.Family;
import org.oscd.engine.Tally;
import org.oscd.engine.Verdict;
import org.oscd.ipasir.Statistics;
import org.oscd.symmetry.Permutation;

/** What a search found, and what that took. The figures are those of the worker that decided. */
public final class SearchResult {
  private final Plan plan;
  private final Verdict verdict;
  private final List<Family> families;
  private final Optional<GroupLevels> groupLevels;
  private final long seed;
  private final Tally tally;
  private final Statistics statistics;
  private final Duration solverTime;
  private final Duration searchTime;
  private final Duration verifyTime;

  SearchResult(
      Race.Finish finish, List<Family> families, Duration searchTime, Duration verifyTime) {
    plan = finish.plan();
    verdict =
        families.size() == plan.search().count()
            ? new Verdict.Found(families.get(0))
            : finish.verdict();
    this.families = families;
    List<Permutation> generators = plan.search().generators();
    groupLevels =
        families.isEmpty() || generators.isEmpty()
            ? Optional.empty()
            : Optional.of(GroupLevels.of(families, generators));
    seed = finish.run().seed();
    tally = finish.run().tally();
    statistics = tally.statistics();
    solverTime = tally.solverTime();
    this.searchTime = searchTime;
    this.verifyTime = verifyTime;
  }

  /**
   * Returns how the search ended. With {@link Search#count}, found means as many families as were
   * asked for, or all that there are. With {@link Search#extend}, only families that begin with the
   * given members are meant.
   */
  public Outcome outcome() {
    if (stopReason().isPresent()) {
      return Outcome.UNDECIDED;
    }
    return families.isEmpty() ? Outcome.DOES_NOT_EXIST : Outcome.FOUND;
  }

  /** Returns the verified family, or the first of them, if one was found. */
  public Optional<Family> family() {
    return families.stream().findFirst();
  }

  /** Returns the verified families. An undecided search for several may have found some. */
  public List<Family> families() {
    return families;
  }

  /** Says whether every family is proved to be the same as one of {@link #families}. */
  public boolean isComplete() {
    return verdict instanceof Verdict.Impossible;
  }

  /** Returns why the outcome is not {@link Outcome#FOUND}, or nothing. */
  public Optional<String> reason() {
    if (verdict instanceof Verdict.Impossible impossible && families.isEmpty()) {
      return Optional.of(impossible.reason());
    }
    if (verdict instanceof Verdict.Restricted restricted) {
      return Optional.of(restricted.reason());
    }
    return stopReason()
        .map(
            why ->
                switch (why) {
                  case TIME_LIMIT -> "the time limit was reached";
                  case INTERRUPTED -> "the search was interrupted";
                  default -> "the solver gave up";
                });
  }

  /** Returns why the outcome is {@link Outcome#UNDECIDED}, if it is. */
  public Optional<StopReason> stopReason() {
    if (verdict instanceof Verdict.Stopped stopped) {
      return Optional.of(
          switch (stopped) {
            case TIME_LIMIT -> StopReason.TIME_LIMIT;
            case INTERRUPTED -> StopReason.INTERRUPTED;
            case SOLVER_GAVE_UP -> StopReason.SOLVER_GAVE_UP;
          });
    }
    return verdict instanceof Verdict.Restricted
        ? Optional.of(StopReason.RESTRICTED)
        : Optional.empty();
  }

  /**
   * Returns the levels on which all families that were found have the {@linkplain Search#group
   * group}, if one was named. A search gives its group up where that is in the way.
   */
  public Optional<GroupLevels> groupLevels() {
    return groupLevels;
  }

  /** Returns the engine that ran, which is never {@link Engine#AUTO}. */
  public Engine engine() {
    return plan.engine();
  }

  /** Returns the schedule that ran, if the engine was the paper's. */
  public Optional<Schedule> schedule() {
    return engine() == Engine.PAPER ? Optional.of(plan.search().paperSchedule()) : Optional.empty();
  }

  /** Returns the solver's signature, if a solver was used. */
  public Optional<String> solverSignature() {
    return tally.signature();
  }

  /**
   * Returns all that oscd set in the solver, apart from the user's own options: options such as
   * "phase=0", the word "seed", and "negated variables".
   */
  public List<String> solverSettings() {
    return tally.settings();
  }

  /** Returns the seed of the worker that decided. */
  public long seed() {
    return seed;
  }

  /**
   * Returns the command that repeats that worker's run on one thread, unless {@link
   * #whyUnrepeatable} says otherwise. The word FILE stands for a file of the members to extend.
   */
  public String command() {
    return command(Path.of("FILE"));
  }

  /** Returns the same command, with the name of the file that has the members to extend. */
  public String command(Path given) {
    return CommandText.command(plan.search(), engine(), seed, given.toString());
  }

  /** Returns why {@link #command} may find another family, or nothing if it finds the same. */
  public Optional<String> whyUnrepeatable() {
    return tally.whyUnrepeatable();
  }

  /** Returns the number of variables of all formulas together. */
  public long variables() {
    return tally.variables();
  }

  /** Returns the number of clauses of all formulas together. */
  public long clauses() {
    return tally.clauses();
  }

  /** Returns the rounds of refinement; for the matching engine, of its local searches. */
  public long rounds() {
    return tally.rounds();
  }

  /** Returns the work of all solves together, as far as the solver tells it. */
  public Statistics statistics() {
    return statistics;
  }

  /** Returns the time up to the verdict. */
  public Duration searchTime() {
    return searchTime;
  }

  /** Returns the part of the search time that was spent in the solves of a SAT solver. */
  public Duration solverTime() {
    return solverTime;
  }

  /** Returns the time that verifying took. */
  public Duration verifyTime() {
    return verifyTime;
  }
}
