package org.oscd.construct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.guard.Gate;
import org.oscd.guard.Sizes;
import org.oscd.machine.Heap;
import org.oscd.product.EmptySetMove;
import org.oscd.product.ImplicitFamily;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;

/** Makes new families from given ones. Both the inputs and the results are verified. */
public final class Constructions {
  /** The least dimension of a factor for which the almost-orthogonal product is proved. */
  public static final int MIN_GOOD_FACTOR = 4;

  /** An input that is well-formed, but not of the kind that a construction needs. */
  public static final class UnfitFamilyException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final int index;

    UnfitFamilyException(int index, String reason) {
      super(reason);
      this.index = index;
    }

    /** Returns the position of the unfit family among the inputs, counted from 0. */
    public int index() {
      return index;
    }
  }

  private Constructions() {}

  /**
   * Multiplies families of Q_a, Q_b, ... to one of Q_(a + b + ...). The product has as many members
   * as the factor with the fewest, and uses only that many first members of the others. The first
   * factor supplies the elements 1 to a, the second the next b, and so on.
   *
   * @throws UnfitFamilyException if a factor is not edge-disjoint or, for almost-orthogonal, not
   *     good
   */
  public static Family product(List<Family> factors, Kind kind) {
    if (kind == Kind.ORTHOGONAL || factors.isEmpty()) {
      throw new OscdException(
          "a product takes edge-disjoint or almost-orthogonal factors; orthogonalize it afterwards"
              + " for orthogonal decompositions");
    }
    int n = factors.stream().mapToInt(Family::n).sum();
    int s = factors.stream().mapToInt(Family::size).min().orElseThrow();
    Sizes.requireDimension(n, Cube.MAX_DIMENSION, "a product");
    boolean good = kind == Kind.ALMOST_ORTHOGONAL;
    List<Family> used = new ArrayList<>();
    for (Family factor : factors) {
      require(used.size(), factor.first(s), good ? Property.GOOD : Property.EDGE_DISJOINT);
      if (good && s > 1 && factor.n() < MIN_GOOD_FACTOR) {
        throw new OscdException(
            "factor "
                + (used.size() + 1)
                + " has n = "
                + factor.n()
                + ", but the almost-orthogonal product needs n >= "
                + MIN_GOOD_FACTOR);
      }
      used.add(factor.first(s));
    }
    return new ImplicitFamily(kind, used).toFamily();
  }

  /**
   * Makes almost-orthogonal SCDs orthogonal, for n >= 5. In every member but the first, the empty
   * set leaves the longest chain and joins one of the shortest.
   *
   * @throws UnfitFamilyException if they are not almost-orthogonal
   */
  public static Family orthogonalize(Family family) {
    Sizes.requireDimension(family.n(), Cube.MAX_DIMENSION, "moving the empty set");
    require(0, family, Property.ALMOST_ORTHOGONAL);
    Heap.require(
        Sizes.checkingBytes(family.n(), family.size(), Property.ORTHOGONAL),
        "moving the empty set");
    return Gate.certify(
        EmptySetMove.apply(family), new Problem(family.n(), family.size(), Kind.ORTHOGONAL));
  }

  private static void require(int index, Family family, Property property) {
    Optional<Witness> witness = new Verifier(family).check(property);
    if (witness.isPresent()) {
      throw new UnfitFamilyException(index, "is not " + property + ": " + witness.get().reason());
    }
  }
}
