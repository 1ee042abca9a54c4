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
import org.oscd.necklace.NecklaceChain;
import org.oscd.symmetry.Rotation;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;

/**
 * Between SCDs of the necklace poset N_n and SCDs of Q_n (paper, section 3). A family in N_n is a
 * {@link Family} whose chains list one representative of each necklace.
 */
public final class Necklaces {
  /** Chains of necklaces that provably do not unroll. */
  public static final class NotUnrollableException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Witness witness;

    NotUnrollableException(String reason, List<Witness.Place> chains, Integer... sets) {
      super(reason);
      witness = new Witness(reason, List.copyOf(chains), List.of(sets));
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
   * @throws NotUnrollableException if the members are no unimodal SCDs, pass a capacity, or have
   *     chains that clash under every choice of representatives
   */
  public static Family unroll(Family necklaces, Kind kind) {
    if (kind == Kind.ORTHOGONAL) {
      throw new OscdException(
          "unrolling gives edge-disjoint or almost-orthogonal SCDs; orthogonalize them afterwards"
              + " for orthogonal decompositions");
    }
    Sizes.requireDimension(necklaces.n(), Cube.MAX_DIMENSION, "unrolling");
    NecklaceRules rules = new NecklaceRules(necklaces);
    rules.requireUnimodalChains();
    Family given = unrollAsGiven(necklaces);
    if (new Verifier(given).holds(Property.of(kind))) {
      return given;
    }
    rules.requireCapacities();
    Family chosen = Representatives.choose(necklaces, kind == Kind.ALMOST_ORTHOGONAL);
    // This comes last, so that a few chains can be tried before their SCDs are complete.
    rules.requireAllNecklaces();
    return Gate.certify(unrollAsGiven(chosen), new Problem(necklaces.n(), necklaces.size(), kind));
  }

  /** Returns the SCDs of N_n that unroll to a family of SCDs, if there are such. */
  public static Optional<Family> rollUp(Family family) {
    Sizes.requireDimension(family.n(), Cube.MAX_DIMENSION, "rolling up");
    if (!new Verifier(family).holds(Property.SCDS)) {
      return Optional.empty();
    }
    List<Decomposition> members = new ArrayList<>();
    for (Decomposition member : family.members()) {
      Optional<List<NecklaceChain>> chains = NecklaceChain.rollUp(family.n(), member);
      if (chains.isEmpty()) {
        return Optional.empty();
      }
      members.add(
          Decomposition.of(chains.get().stream().map(NecklaceChain::sets).toArray(int[][]::new)));
    }
    return Optional.of(new Family(family.n(), members));
  }

  private static Family unrollAsGiven(Family necklaces) {
    int n = necklaces.n();
    Rotation rotation = new Rotation(n);
    List<Decomposition> members = new ArrayList<>();
    for (Decomposition member : necklaces.members()) {
      Decomposition.Builder orbits = new Decomposition.Builder();
      Decomposition.Builder singles = new Decomposition.Builder();
      for (int c = 0; c < member.chainCount(); c++) {
        if (rotation.period(member.bottom(c)) == n) {
          orbits.addChain(member.chain(c));
        } else {
          new NecklaceChain(n, member.chain(c)).unroll().forEach(singles::addChain);
        }
      }
      members.add(Decomposition.rolledUp(n, orbits.build(), singles.build()));
    }
    return new Family(n, members);
  }
}
