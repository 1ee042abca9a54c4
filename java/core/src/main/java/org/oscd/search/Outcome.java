package org.oscd.search;

import java.util.Locale;

/** How a search ended. */
public enum Outcome {
  /** A family was found and verified. */
  FOUND,
  /** A complete argument shows that there is no such family. */
  DOES_NOT_EXIST,
  /** The search stopped without an answer. */
  UNDECIDED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
