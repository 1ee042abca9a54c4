package org.oscd.cube;

import java.util.List;
import org.oscd.Internal;
import org.oscd.OscdException;

/** A list of decompositions of Q_n, valid or not. */
public record Family(int n, List<Decomposition> members) {
  /** Refuses a family with no member, or with a set outside Q_n. */
  public Family {
    Cube.requireDimension(n, Cube.MAX_ROLLED_UP_DIMENSION, "a family");
    members = List.copyOf(members);
    if (members.isEmpty()) {
      throw new OscdException("a family needs at least one decomposition");
    }
    for (Decomposition member : members) {
      if (!Cube.isSubset(member.support(), Cube.full(n))) {
        throw new OscdException("a set has an element beyond " + n);
      }
    }
  }

  /** Returns s, the number of members. */
  public int size() {
    return members.size();
  }

  /** Returns one member. */
  public Decomposition member(int index) {
    return members.get(index);
  }

  /** Returns the family of the first s members, which is of the same kind. */
  public Family first(int s) {
    return new Family(n, members.subList(0, s));
  }

  /** Estimates the memory that it takes to build and hold s decompositions of Q_n. */
  @Internal
  public static long bytes(int n, int s) {
    return 4L * (s + 2) * ((1L << n) + Cube.width(n));
  }
}
