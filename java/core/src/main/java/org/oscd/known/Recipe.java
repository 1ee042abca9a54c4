package org.oscd.known;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.oscd.cube.Kind;

/**
 * How finds give a family of a kind: one alone, or several by a product.
 *
 * @param bySpink whether the product rests on Spink's theorem, which oscd does not carry out
 */
public record Recipe(List<Find> factors, Kind kind, boolean bySpink) {
  /** Says whether the family is a find as it stands. */
  public boolean isDirect() {
    return factors.size() == 1 && factors.get(0).isOf(kind);
  }

  /** Returns the factors that are recorded but not stored. */
  public List<Find> unstored() {
    return factors.stream().filter(find -> find.file() == null).distinct().toList();
  }

  /** Names the recipe with what it rests on, as in "recorded: Q24 x Q8". */
  public String source() {
    return (bySpink ? "Spink's theorem: " : unstored().isEmpty() ? "stored: " : "recorded: ")
        + this;
  }

  /** Describes the recipe, as in "Q11^2 x Q7". */
  @Override
  public String toString() {
    StringJoiner product = new StringJoiner(" x ");
    factors.stream()
        .collect(Collectors.groupingBy(Find::n, LinkedHashMap::new, Collectors.counting()))
        .forEach((n, power) -> product.add("Q" + n + (power > 1 ? "^" + power : "")));
    return factors.get(0).isOf(kind) ? product.toString() : "orthogonalize " + product;
  }
}
