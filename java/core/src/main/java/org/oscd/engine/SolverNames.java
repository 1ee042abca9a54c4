package org.oscd.engine;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Optional;

/**
 * The numbers by which a solver knows the variables of a formula. A variable gets the solver's next
 * number when it is first mentioned. So if the first clause that the solver is given is (7 -3), it
 * sees (1 -2), or (-1 2) if the names are negated.
 */
final class SolverNames {
  /** For each variable of the formula, the solver's literal for it, or 0 if there is none yet. */
  private int[] names = new int[1];

  /** For each of the solver's variables in turn, the literal of the formula that it stands for. */
  private final IntArrayList meanings = new IntArrayList();

  private int sign = 1;
  private int described;

  /** Makes the solver's variables stand for the negations of ours. None may have been named yet. */
  void negate() {
    assert meanings.isEmpty();
    sign = -1;
  }

  /** Returns the solver's literal for one of the formula, and 0 for the 0 that ends a clause. */
  int of(int literal) {
    int variable = Math.abs(literal);
    if (!has(variable) && variable != 0) {
      if (variable >= names.length) {
        names = Arrays.copyOf(names, 2 * variable);
      }
      meanings.add(sign * variable);
      names[variable] = sign * meanings.size();
    }
    return Integer.signum(literal) * names[variable];
  }

  /** Says whether a variable of the formula has a name. */
  boolean has(int variable) {
    return variable < names.length && names[variable] != 0;
  }

  int count() {
    return meanings.size();
  }

  /**
   * Describes the names that were given since the last call, if any. The text "variables 3: 8 -5"
   * says that the solver's variables 3 and 4 stand for the literals 8 and -5 of the formula.
   */
  Optional<String> describeNew() {
    if (described == count()) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder("variables ").append(described + 1).append(':');
    for (; described < count(); described++) {
      text.append(' ').append(meanings.get(described));
    }
    return Optional.of(text.toString());
  }
}
