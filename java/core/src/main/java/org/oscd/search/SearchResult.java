package org.oscd.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oscd.cube.Family;
import org.oscd.engine.Tally;
import org.oscd.engine.Verdict;
import org.oscd.ipasir.Statistics;
import org.oscd.search.plan.Plan;

/** What a search found, and what that took. The figures are those of the worker that decided. */
public final class SearchResult {
  private final Engine engine;
  private final @Nullable Schedule schedule;
  private final String options;
  private final Verdict verdict;
  private final List<Family> families;
  private final long seed;
  private final Tally tally;
  private final Statistics statistics;
  private final Duration solverTime;
  private final Duration searchTime;
  private final Duration verifyTime;

  SearchResult(
      Plan plan,
      int count,
      Race.Finish finish,
      List<Family> families,
      Duration searchTime,
      Duration verifyTime) {
    engine = plan.engine();
    schedule = plan.method().schedule().orElse(null);
    options =
        plan.options() + (count == 1 ? "" : " --count " + (count == Search.ALL ? "all" : count));
    verdict = families.size() == count ? new Verdict.Found(families.get(0)) : finish.verdict();
    this.families = families;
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
    if (verdict instanceof Verdict.Undecided) {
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
    return verdict instanceof Verdict.Undecided undecided
        ? Optional.of(undecided.reason())
        : Optional.empty();
  }

  /** Returns the engine that ran, which is never {@link Engine#AUTO}. */
  public Engine engine() {
    return engine;
  }

  /** Returns the schedule that ran, if the engine was the paper's. */
  public Optional<Schedule> schedule() {
    return Optional.ofNullable(schedule);
  }

  /** Returns the solver's signature, if a solver was used. */
  public Optional<String> solverSignature() {
    return tally.signature();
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
    return "oscd search " + options + " --seed " + seed() + " --threads 1";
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
