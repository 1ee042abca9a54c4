package org.oscd.engine.paper;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.oscd.necklace.NecklacePoset;
import org.oscd.necklace.NecklacePoset.Edge;

/**
 * Two paths of the necklace poset, e then f and g then h, that unroll to the two ways from some set
 * x to a set y with two more elements. If two members take one each, both have x and y in a chain.
 */
record Diamond(Edge e, Edge f, Edge g, Edge h) {
  /** Returns all diamonds, each in both orders of its paths. */
  static List<Diamond> all(NecklacePoset poset) {
    int n = poset.n();
    Set<Diamond> diamonds = new LinkedHashSet<>();
    for (int necklace = 0; necklace < poset.count(); necklace++) {
      int set = poset.representative(necklace);
      for (int a = 1; a < 1 << n; a <<= 1) {
        for (int b = 1; b < 1 << n; b <<= 1) {
          // The representative is the bottom or the top of the diamond, and a and b lead to the
          // opposite corner. That one must be full: at a deficient necklace, only the edges of its
          // representative are sure to be held. Unrolling finds the diamonds that this misses.
          boolean corner = a != b && ((set & a) == 0) == ((set & b) == 0);
          if (corner && n > 2 && poset.isFull(poset.necklaceOf(set ^ a ^ b))) {
            between(poset, set & ~(a | b), a, b).ifPresent(diamonds::add);
          }
        }
      }
    }
    return List.copyOf(diamonds);
  }

  private static Optional<Diamond> between(NecklacePoset poset, int x, int a, int b) {
    List<Edge> edges =
        Stream.of(
                poset.edgeThrough(x, x | a),
                poset.edgeThrough(x | a, x | a | b),
                poset.edgeThrough(x, x | b),
                poset.edgeThrough(x | b, x | a | b))
            .flatMap(Optional::stream)
            .toList();
    return edges.size() < 4
        ? Optional.empty()
        : Optional.of(new Diamond(edges.get(0), edges.get(1), edges.get(2), edges.get(3)));
  }
}
