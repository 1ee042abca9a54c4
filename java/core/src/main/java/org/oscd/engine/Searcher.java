package org.oscd.engine;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.oscd.cube.Family;
import org.oscd.machine.Context;

/**
 * An engine that is set up for one problem. Only {@link #run}, {@link #list} and {@link #encoding}
 * may do work that grows with the cube, as only they are given a context that can stop it.
 */
public interface Searcher {
  /** What an engine does with several threads. */
  enum Threading {
    /** Each thread has a run with a seed of its own, and the first to reach a verdict wins. */
    RACE,
    /** All threads work on one run. */
    SHARE,
    /** One thread does everything, as rivals would only multiply the memory. */
    SINGLE
  }

  /** Returns the largest n that it takes. */
  int maxDimension();

  /** Estimates the memory of one run. */
  long bytes();

  Threading threading();

  /** Returns why it cannot find the family, where a theorem says so without a search. */
  default Optional<String> obstacle() {
    return Optional.empty();
  }

  /** Returns the seed of an earlier run that it would go on with, if there is one. */
  default OptionalLong seedToResume() {
    return OptionalLong.empty();
  }

  /** Searches. Racing threads call this at the same time, each with a run of its own. */
  Verdict run(Run run);

  /**
   * Shows one family after another to a judge, until that has had enough or a search ends without a
   * family. The verdict "impossible" then means that every family has been shown, up to symmetry.
   */
  default Verdict list(Run run, Predicate<Family> isEnough) {
    SplittableRandom seeds = new SplittableRandom(run.seed());
    Verdict verdict = run(run);
    while (verdict instanceof Verdict.Found found && !isEnough.test(found.family())) {
      run.context().check();
      verdict = run(run.withSeed(seeds.nextLong()));
    }
    return verdict;
  }

  /** Returns the whole problem as one formula, if the engine has one. */
  default Optional<Encoding> encoding(Context context) {
    return Optional.empty();
  }
}
