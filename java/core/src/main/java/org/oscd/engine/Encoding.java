package org.oscd.engine;

import java.util.List;
import java.util.function.IntPredicate;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Family;

/**
 * A whole problem as one formula. It may have <em>lazy conditions</em>, which are not stated as
 * clauses but checked on each model. A model that breaks one is ruled out by further clauses.
 */
public interface Encoding {
  /** What a model stands for. */
  sealed interface Reading {}

  /** The model meets every condition. */
  record Solution(Family family) implements Reading {}

  /** The model breaks a lazy condition, and these clauses rule it out. */
  record Violation(String reason, List<int[]> clauses) implements Reading {}

  Cnf cnf();

  /** Returns lines that say what the variables and clauses mean. */
  List<String> description();

  /** Says whether every family of the kind gives a model, so that no model means no family. */
  boolean isComplete();

  /** Says whether a solver should be made to try false first. */
  boolean prefersFalse();

  /** Reads a model of the formula. */
  Reading read(IntPredicate model);
}
