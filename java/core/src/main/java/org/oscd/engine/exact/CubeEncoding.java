package org.oscd.engine.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.engine.Encoding;
import org.oscd.engine.RefinementLoop;
import org.oscd.engine.Run;

/**
 * A formula for the whole cube. Every model is a family. Every family is a model too, at least once
 * its elements are renamed, its members reordered, or all its sets complemented.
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

  /** Returns a loop that shows one family after another to a judge, until that has had enough. */
  default RefinementLoop listing(Run run, Predicate<Family> isEnough) {
    return new RefinementLoop(
        this,
        model -> {
          Solution solution = read(model);
          return isEnough.test(solution.family())
              ? solution
              : new Violation(
                  "more families are wanted", List.of(clauseAgainst(solution.family())));
        },
        run);
  }

  /** Returns the clause that rules out one family, with its members in this order. */
  private int[] clauseAgainst(Family family) {
    return IntStream.range(0, family.size())
        .flatMap(i -> Arrays.stream(literals(i, family.member(i))))
        .map(literal -> -literal)
        .toArray();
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
