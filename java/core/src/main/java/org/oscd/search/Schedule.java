package org.oscd.search;

import java.util.Locale;

/** How the paper engine gives its formula to the solver. The clauses are the same either way. */
public enum Schedule {
  /** From the middle levels outwards, with assumptions that keep what is solved. */
  STAGED,
  /** All in one call, as the paper does. */
  AT_ONCE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
