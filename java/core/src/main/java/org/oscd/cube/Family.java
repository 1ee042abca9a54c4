package org.oscd.cube;

import java.util.List;
import org.oscd.OscdException;

/** A list of decompositions of Q_n, valid or not. */
public record Family(int n, List<Decomposition> members) {
  /** Refuses a family with no member, or with a set outside Q_n. */
  public Family {
    if (n < 1 || n > Cube.MAX_ROLLED_UP_DIMENSION) {
      throw new OscdException(
          "a family takes n from 1 to " + Cube.MAX_ROLLED_UP_DIMENSION + ", not " + n);
    }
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
}
