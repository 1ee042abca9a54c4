package org.oscd.engine.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.engine.Encoding;

/**
 * A formula for the whole cube. Every model is a family, and every family has a copy that is one.
 */
interface CubeEncoding extends Encoding {
  /** Returns literals that all hold exactly if member i is this decomposition. */
  int[] literals(int i, Decomposition member);

  @Override
  Solution read(IntPredicate model);

  /** Makes the first members those given. */
  default void fix(List<Decomposition> given) {
    for (int i = 0; i < given.size(); i++) {
      Arrays.stream(literals(i, given.get(i))).forEach(cnf()::add);
    }
  }

  /** Rules out one family, with its members in this order. */
  default void block(Family family) {
    cnf()
        .add(
            IntStream.range(0, family.size())
                .flatMap(i -> Arrays.stream(literals(i, family.member(i))))
                .map(literal -> -literal)
                .toArray());
  }

  @Override
  default boolean isComplete() {
    return true;
  }

  @Override
  default boolean prefersFalse() {
    return true;
  }
}
