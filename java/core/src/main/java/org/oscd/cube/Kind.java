package org.oscd.cube;

/** How the members of a family avoid each other. */
public enum Kind {
  /** SCDs, with no cover pair in chains of two members. */
  EDGE_DISJOINT("edge-disjoint"),
  /** Edge-disjoint SCDs, with no pair but (empty, full) in chains of two members. */
  ALMOST_ORTHOGONAL("almost-orthogonal"),
  /** Minimum chain decompositions, symmetric or not, with no pair in chains of two members. */
  ORTHOGONAL("orthogonal");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  /** Returns the name used on the command line and in files. */
  @Override
  public String toString() {
    return label;
  }
}
