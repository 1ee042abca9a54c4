package org.oscd.engine;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.oscd.cube.Family;
import org.oscd.search.Schedule;

/**
 * An engine that is set up for one problem. Its constructor refuses settings that do not fit
 * together, and does no work that grows with the cube.
 */
public interface Method {
  /** Returns the largest n that it takes. */
  int maxDimension();

  /** Estimates the memory of one run. */
  long bytes();

  /** Returns the options of the command line that decide which families it looks at. */
  String options();

  /** Says whether it needs a SAT solver. */
  default boolean usesSolver() {
    return true;
  }

  /** Returns why it cannot find the family, where that shows without a search. */
  default Optional<String> obstacle() {
    return Optional.empty();
  }

  /** Returns how it gives its formula to the solver, if it has a choice. */
  default Optional<Schedule> schedule() {
    return Optional.empty();
  }

  /** Says whether all threads should work on one run, and not race runs of their own. */
  default boolean sharesThreads() {
    return false;
  }

  /** Gets ready to run, and returns which seeds are to race in place of those offered. */
  default List<Long> prepare(List<Long> seeds) {
    return seeds;
  }

  /** Searches. Racing threads call this at the same time, each with a run of its own. */
  Verdict run(Run run);

  /**
   * Searches again and again, until a family is enough or a search ends without one. The verdict
   * "impossible" then means that every family has been shown, up to symmetry.
   */
  default Verdict list(Run run, Predicate<Family> isEnough) {
    SplittableRandom seeds = new SplittableRandom(run.seed());
    Verdict verdict = run(run);
    while (verdict instanceof Verdict.Found found && !isEnough.test(found.family())) {
      run.cancellation().check();
      verdict = run(run.withSeed(seeds.nextLong()));
    }
    return verdict;
  }

  /** Says whether {@link #list} ends when no family is left. */
  default boolean listsAll() {
    return false;
  }

  /** Returns the whole problem as one formula, if the engine has one. */
  default Optional<Encoding> encoding(Cancellation cancellation) {
    return Optional.empty();
  }
}
