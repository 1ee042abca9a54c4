package org.oscd.search;

import java.time.Duration;
import java.util.Optional;
import org.oscd.cube.Family;
import org.oscd.search.run.Run;
import org.oscd.search.run.Verdict;

/** What a search found, and what that took. The figures are those of the worker that decided. */
public final class SearchResult {
  private final Engine engine;
  private final String options;
  private final Verdict verdict;
  private final Run run;
  private final Duration searchTime;
  private final Duration verifyTime;

  SearchResult(
      Engine engine,
      String options,
      Verdict verdict,
      Run run,
      Duration searchTime,
      Duration verifyTime) {
    this.engine = engine;
    this.options = options;
    this.verdict = verdict;
    this.run = run;
    this.searchTime = searchTime;
    this.verifyTime = verifyTime;
  }

  /** Returns how the search ended. */
  public Outcome outcome() {
    return verdict instanceof Verdict.Found
        ? Outcome.FOUND
        : verdict instanceof Verdict.Impossible ? Outcome.DOES_NOT_EXIST : Outcome.UNDECIDED;
  }

  /** Returns the verified family, if one was found. */
  public Optional<Family> family() {
    return verdict instanceof Verdict.Found found ? Optional.of(found.family()) : Optional.empty();
  }

  /** Returns why no family was found, or nothing. */
  public Optional<String> reason() {
    if (verdict instanceof Verdict.Impossible impossible) {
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

  /** Returns the solver's signature, if a solver was used. */
  public Optional<String> solverSignature() {
    return run.signature();
  }

  /** Returns the seed of the worker that decided. */
  public long seed() {
    return run.seed();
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
    return run.whyUnrepeatable();
  }

  /** Returns the number of variables of all formulas together. */
  public long variables() {
    return run.variables();
  }

  /** Returns the number of clauses of all formulas together. */
  public long clauses() {
    return run.clauses();
  }

  /** Returns the rounds of refinement or negotiation. */
  public long rounds() {
    return run.rounds();
  }

  /** Returns the time up to the verdict. */
  public Duration searchTime() {
    return searchTime;
  }

  /** Returns the part of the search time that was spent in finished calls of a SAT solver. */
  public Duration solverTime() {
    return run.solverTime();
  }

  /** Returns the time that verifying took. */
  public Duration verifyTime() {
    return verifyTime;
  }
}
