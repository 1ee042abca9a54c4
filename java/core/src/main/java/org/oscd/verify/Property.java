package org.oscd.verify;

import org.oscd.cube.Kind;
import org.oscd.cube.Problem;

/** What a family may be. */
public enum Property {
  /** Every member partitions the cube into as few chains as possible. */
  CHAIN_DECOMPOSITIONS("minimum chain decompositions", "decompositions"),
  /** Every member is a symmetric chain decomposition. */
  SCDS("symmetric chain decompositions", "scds"),
  /** See {@link Kind#EDGE_DISJOINT}. */
  EDGE_DISJOINT("edge-disjoint", "edgeDisjoint"),
  /** See {@link Kind#ALMOST_ORTHOGONAL}. */
  ALMOST_ORTHOGONAL("almost-orthogonal", "almostOrthogonal"),
  /** Almost-orthogonal, and each chain of one or two sets can own one of them, none owned twice. */
  GOOD("good", "good"),
  /** See {@link Kind#ORTHOGONAL}. */
  ORTHOGONAL("orthogonal", "orthogonal");

  private final String label;
  private final String key;

  Property(String label, String key) {
    this.label = label;
    this.key = key;
  }

  /** Returns the property that defines a kind. */
  public static Property of(Kind kind) {
    return switch (kind) {
      case EDGE_DISJOINT -> EDGE_DISJOINT;
      case ALMOST_ORTHOGONAL -> ALMOST_ORTHOGONAL;
      case ORTHOGONAL -> ORTHOGONAL;
    };
  }

  /** Returns the property that an answer to a problem must have. */
  public static Property of(Problem problem) {
    return problem.good() ? GOOD : of(problem.kind());
  }

  /** Returns a name that is fit to be a key in JSON. */
  public String key() {
    return key;
  }

  @Override
  public String toString() {
    return label;
  }
}
