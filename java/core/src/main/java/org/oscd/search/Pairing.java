package org.oscd.search;

import java.util.Locale;

/** What maps one member of a coupled pair to the other. */
public enum Pairing {
  /** Every set is replaced by its complement, as in the paper. */
  COMPLEMENT,
  /** The rotated elements are reversed, and so are the others. */
  REFLECTION;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
