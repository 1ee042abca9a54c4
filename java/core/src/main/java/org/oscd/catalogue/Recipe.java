package org.oscd.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.oscd.cube.Kind;

/**
 * How the catalogue's entries give a family: take the first s members of each factor, multiply
 * them, and {@linkplain org.oscd.construct.Constructions#orthogonalize orthogonalize} the product
 * if it is to be orthogonal.
 */
public final class Recipe {
  private final List<Entry> factors;
  private final Kind kind;
  private final boolean bySpink;

  Recipe(List<Entry> factors, Kind kind, boolean bySpink) {
    this.factors = List.copyOf(factors);
    this.kind = kind;
    this.bySpink = bySpink;
  }

  /** Returns the one or more factors, the largest cube first. Their dimensions add up to n. */
  public List<Entry> factors() {
    return factors;
  }

  /** Returns the entry whose first s members are the family, if nothing need be done to them. */
  public Optional<Entry> entry() {
    return Optional.of(factors.get(0)).filter(first -> factors.size() == 1 && first.isOf(kind));
  }

  /**
   * Says whether the product exists by Spink's theorem on six or more factors of odd dimension,
   * which need not be good. oscd neither builds nor checks such a product.
   */
  public boolean bySpink() {
    return bySpink;
  }

  /** Describes the recipe, as in "Q11^2 x Q7" or "orthogonalize Q12". */
  @Override
  public String toString() {
    StringJoiner product = new StringJoiner(" x ");
    factors.stream()
        .collect(Collectors.groupingBy(Entry::n, LinkedHashMap::new, Collectors.counting()))
        .forEach((n, power) -> product.add("Q" + n + (power > 1 ? "^" + power : "")));
    return factors.get(0).isOf(kind) ? product.toString() : "orthogonalize " + product;
  }
}
