package org.oscd.engine.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;
import org.oscd.cube.Cube;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;

/**
 * The formula for orthogonal chain decompositions. Each chain of a minimum decomposition holds
 * exactly one set of level floor(n/2). So a member gives every set a label, which is the middle set
 * of its chain. Two sets may have the same label only if one contains the other, and then in one
 * member at most.
 *
 * <p>Files are decoded by building their formula again, so the order of the variables and of the
 * clauses must never change.
 */
final class OrthogonalEncoding implements CubeEncoding {
  /** The largest n. At 10 the formula has some six million clauses. */
  static final int MAX_DIMENSION = 10;

  private final Cnf cnf;
  private final int n;
  private final int s;
  private final int[] middles;

  /** For each member, set and middle set, the literal "this is the set's label". */
  private final int[][][] labels;

  OrthogonalEncoding(Problem problem, List<Decomposition> given, Context context) {
    cnf = new Cnf(context);
    n = problem.n();
    s = problem.s();
    middles = Cube.level(n, n / 2);
    labels = new int[s][1 << n][middles.length];
    for (int[][] member : labels) {
      for (int x = 0; x < 1 << n; x++) {
        for (int m = 0; m < middles.length; m++) {
          member[x][m] =
              x == middles[m]
                  ? Cnf.TRUE
                  : comparable(x, middles[m]) ? cnf.newVariable() : Cnf.FALSE;
        }
        cnf.exactlyOne(Arrays.stream(member[x]).filter(label -> label != Cnf.FALSE).toArray());
      }
    }
    for (int y = 0; y < 1 << n; y++) {
      for (int x = 0; x < y; x++) {
        pair(x, y);
      }
    }
    fix(given);
    breakSymmetry(given.size());
  }

  /** Says in how many members two sets may share a label: in one if comparable, or else in none. */
  private void pair(int x, int y) {
    int[] common =
        IntStream.range(0, middles.length)
            .filter(m -> labels[0][x][m] != Cnf.FALSE && labels[0][y][m] != Cnf.FALSE)
            .toArray();
    int[] together = new int[s];
    for (int i = 0; i < s; i++) {
      together[i] = comparable(x, y) ? cnf.newVariable() : Cnf.FALSE;
      for (int m : common) {
        cnf.add(-labels[i][x][m], -labels[i][y][m], together[i]);
      }
    }
    cnf.atMostOne(together);
  }

  /**
   * The full set has a different label in each member, so the members that are not given can be
   * sorted by it. If none is given, we can also rename the elements so that the first member gives
   * it the least label of all.
   */
  private void breakSymmetry(int given) {
    int full = Cube.full(n);
    if (given == 0) {
      cnf.add(labels[0][full][0]);
    }
    for (int i = given + 1; i < s; i++) {
      for (int m = 0; m < middles.length; m++) {
        cnf.implies(labels[i][full][m], Arrays.copyOf(labels[i - 1][full], m));
      }
    }
  }

  @Override
  public int[] literals(int i, Decomposition member) {
    return IntStream.range(0, middles.length)
        .flatMap(
            m ->
                Arrays.stream(member.chain(member.chainHolding(middles[m]).orElseThrow()))
                    .map(x -> labels[i][x][m]))
        .toArray();
  }

  private static boolean comparable(int x, int y) {
    return Cube.isSubset(x, y) || Cube.isSubset(y, x);
  }

  @Override
  public Cnf cnf() {
    return cnf;
  }

  @Override
  public List<String> description() {
    return List.of(
        "The whole cube: in each decomposition, each set is labelled with the middle set of its"
            + " chain.",
        "The decompositions are sorted by the label of the full set, which loses no family.",
        "Every model is a family, and unsatisfiability proves that there is none.");
  }

  @Override
  public Solution read(IntPredicate model) {
    List<Decomposition> members = new ArrayList<>();
    for (int[][] member : labels) {
      members.add(
          Decomposition.of(
              IntStream.range(0, middles.length)
                  .mapToObj(
                      m ->
                          IntStream.range(0, 1 << n)
                              .filter(x -> model.test(member[x][m]))
                              .toArray())
                  .toArray(int[][]::new)));
    }
    return new Solution(new Family(n, members));
  }
}
