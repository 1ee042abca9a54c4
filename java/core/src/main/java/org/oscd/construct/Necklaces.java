package org.oscd.construct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.guard.Gate;
import org.oscd.guard.Sizes;
import org.oscd.machine.Context;
import org.oscd.necklace.NecklaceRules;
import org.oscd.necklace.RollUp;
import org.oscd.necklace.Unimodal;
import org.oscd.necklace.Unrolling;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;

/**
 * Turns SCDs of the necklace poset N_n into SCDs of Q_n, and back (paper, section 3). A necklace is
 * a set together with all its rotations. A family in N_n is written as a {@link Family} whose
 * chains list one set of each necklace, its representative.
 */
public final class Necklaces {
  /** Chains of necklaces that provably do not unroll. */
  public static final class NotUnrollableException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Witness witness;

    NotUnrollableException(Witness witness) {
      super(witness.reason());
      this.witness = witness;
    }

    /** Returns the chains and representatives at fault. */
    public Witness witness() {
      return witness;
    }
  }

  private Necklaces() {}

  /**
   * Unrolls unimodal SCDs of N_n to a verified family of Q_n. Any representatives will do. Those
   * that form chains of Q_n are used as they are if the family then is of the kind, and otherwise
   * all choices are searched.
   *
   * @param kind edge-disjoint or almost-orthogonal
   * @throws NotUnrollableException if the members are not unimodal SCDs, use an edge more often
   *     than its capacity, or have chains that clash under every choice of representatives
   */
  public static Family unroll(Family necklaces, Kind kind) {
    if (kind == Kind.ORTHOGONAL) {
      throw new OscdException(
          "unrolling gives edge-disjoint or almost-orthogonal SCDs; orthogonalize them afterwards"
              + " for orthogonal decompositions");
    }
    Sizes.requireDimension(necklaces.n(), Cube.MAX_DIMENSION, "unrolling");
    NecklaceRules rules = new NecklaceRules(necklaces);
    refuse(rules.faultyChain());
    Family given = Unimodal.unroll(necklaces);
    if (new Verifier(given).holds(Property.of(kind))) {
      return given;
    }
    refuse(rules.overloadedEdge());
    Unrolling unrolling = Unrolling.withAnyEdges(necklaces, kind, Context.of(1));
    refuse(unrolling.clashes().stream().findFirst().map(clash -> witness(clash.chains(), kind)));
    // This comes last, so that a few chains can be tried before their SCDs are complete.
    refuse(rules.missingNecklace());
    return Gate.certify(unrolling.family(), new Problem(necklaces.n(), necklaces.size(), kind));
  }

  private static Witness witness(List<Witness.Place> clashing, Kind kind) {
    return new Witness(
        NecklaceRules.list(clashing)
            + " cannot be unrolled together: under every choice of representatives, two of the"
            + " chains share "
            + (kind == Kind.ALMOST_ORTHOGONAL ? "two sets" : "an edge"),
        clashing,
        List.of());
  }

  private static void refuse(Optional<Witness> fault) {
    if (fault.isPresent()) {
      throw new NotUnrollableException(fault.get());
    }
  }

  /** Returns the SCDs of N_n that unroll to a family of SCDs, if there are such. */
  public static Optional<Family> rollUp(Family family) {
    Sizes.requireDimension(family.n(), Cube.MAX_DIMENSION, "rolling up");
    if (!new Verifier(family).holds(Property.SCDS)) {
      return Optional.empty();
    }
    List<Decomposition> members = new ArrayList<>();
    for (Decomposition member : family.members()) {
      Optional<Decomposition> chains = RollUp.toNecklaces(family.n(), member);
      if (chains.isEmpty()) {
        return Optional.empty();
      }
      members.add(chains.get());
    }
    return Optional.of(new Family(family.n(), members));
  }
}
