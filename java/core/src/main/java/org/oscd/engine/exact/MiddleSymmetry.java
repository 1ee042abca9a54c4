package org.oscd.engine.exact;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oscd.cube.Cube;

/**
 * A symmetry of Q_2m that keeps the set {1..m}, and keeps that member i enters it by element i and
 * leaves it by element m + i.
 *
 * @param order permutes the first m elements, the last m and the first m members, all alike
 * @param mirrored whether sets are also complemented, with the two halves exchanged
 */
record MiddleSymmetry(List<Integer> order, boolean mirrored) {
  /** Returns all 2 m! of them. */
  static List<MiddleSymmetry> all(int m) {
    return permutations(m).stream()
        .flatMap(
            order -> Stream.of(new MiddleSymmetry(order, false), new MiddleSymmetry(order, true)))
        .toList();
  }

  static List<List<Integer>> permutations(int m) {
    List<List<Integer>> orders = List.of(List.of());
    for (int length = 0; length < m; length++) {
      orders =
          orders.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, m)
                          .filter(next -> !start.contains(next))
                          .mapToObj(
                              next -> Stream.concat(start.stream(), Stream.of(next)).toList()))
              .toList();
    }
    return orders;
  }

  int member(int i) {
    return i < order.size() ? order.get(i) : i;
  }

  int set(int set) {
    int m = order.size();
    int low = 0;
    int high = 0;
    for (int i = 0; i < m; i++) {
      low |= ((set >> i) & 1) << order.get(i);
      high |= ((set >> (m + i)) & 1) << order.get(i);
    }
    return mirrored ? (high | low << m) ^ Cube.full(2 * m) : low | high << m;
  }
}
