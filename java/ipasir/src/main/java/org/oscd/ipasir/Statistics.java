package org.oscd.ipasir;

import java.util.OptionalLong;

/** The work that a solver has done. A count is empty if the solver does not tell it. */
public record Statistics(
    OptionalLong conflicts, OptionalLong decisions, OptionalLong propagations) {
  /** Nothing is known. */
  public static final Statistics NONE = of(-1, -1, -1);

  /** A negative count is an unknown one. */
  static Statistics of(long conflicts, long decisions, long propagations) {
    return new Statistics(known(conflicts), known(decisions), known(propagations));
  }

  /** Returns the work of both. A count is empty if neither knows it. */
  public Statistics plus(Statistics other) {
    return new Statistics(
        sum(conflicts, other.conflicts),
        sum(decisions, other.decisions),
        sum(propagations, other.propagations));
  }

  private static OptionalLong known(long count) {
    return count < 0 ? OptionalLong.empty() : OptionalLong.of(count);
  }

  private static OptionalLong sum(OptionalLong a, OptionalLong b) {
    return a.isEmpty() ? b : OptionalLong.of(a.getAsLong() + b.orElse(0));
  }
}
