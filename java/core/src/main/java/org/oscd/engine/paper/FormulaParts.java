package org.oscd.engine.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.oscd.cnf.ClauseList;
import org.oscd.cnf.Cnf;
import org.oscd.necklace.NecklacePoset.Edge;

/**
 * Sorts the clauses of the paper's formula into the parts in which {@link StagedSchedule} gives
 * them to the solver. There is a part for each stage and each member with variables of its own, in
 * the order of the stages, and within a stage in the order of the members.
 *
 * <p>A variable belongs to its member's part of the first stage that reaches its necklace, or both
 * ends of its edge. A clause belongs to the last part that any of its variables belongs to. So a
 * clause that keeps members 1 and 3 off the same middle edge comes in stage 0, with member 3.
 */
final class FormulaParts {
  /**
   * The clauses of one part.
   *
   * @param exclusions those that only forbid several edge variables to be true together
   * @param rules all others
   */
  record Part(ClauseList exclusions, ClauseList rules) {}

  /**
   * The stage before stage 0, which has all variables of the chains with deficient ends. Such a
   * chain has few necklaces to end at, and stages that did not know of it would seldom leave a way
   * between them.
   */
  static final int DEFICIENT = -1;

  private static final int NO_PART = -1;

  private final PaperFormula formula;
  private final int[] members;
  private final Part[] parts;

  /** For each variable, the number of its part. */
  private final int[] partOf;

  private final boolean[] isEdgeVariable;

  FormulaParts(PaperFormula formula) {
    this.formula = formula;
    Cnf cnf = formula.cnf;
    members =
        IntStream.range(0, formula.problem.s())
            .filter(i -> formula.setup.hasVariables(i) && !formula.setup.isMirror(i))
            .toArray();
    parts = new Part[number(stages(), 0)];
    Arrays.setAll(parts, unused -> new Part(new ClauseList(cnf), new ClauseList(cnf)));
    partOf = new int[cnf.variables() + 1];
    Arrays.fill(partOf, NO_PART);
    isEdgeVariable = new boolean[partOf.length];
    for (int index = 0; index < members.length; index++) {
      placeVariables(index);
    }
    for (int start = 0; start < cnf.length(); ) {
      cnf.context().check();
      start = placeClause(start);
    }
  }

  /** Returns the number of stages from stage 0 on. */
  int stages() {
    return formula.poset.n() / 2 + 1;
  }

  /** Returns the lowest level that a stage reaches. {@link #DEFICIENT} reaches none as a whole. */
  int lowestLevel(int stage) {
    return formula.poset.n() / 2 - stage;
  }

  /** Returns the members that have variables of their own. */
  int[] members() {
    return members;
  }

  /** Returns the part of a stage for the member at an index of {@link #members}. */
  Part part(int stage, int index) {
    return parts[number(stage, index)];
  }

  private int number(int stage, int index) {
    return (stage - DEFICIENT) * members.length + index;
  }

  /** Returns the first stage that reaches both ends of an edge. */
  int stageOf(Edge edge) {
    return Math.max(stageOf(edge.lower()), stageOf(edge.upper()));
  }

  private int stageOf(int necklace) {
    int level = formula.poset.levelOf(necklace);
    return formula.poset.n() / 2 - Math.min(level, formula.poset.n() - level);
  }

  private void placeVariables(int index) {
    PaperVariables variables = formula.variables;
    for (int j = 0; j < variables.chains(); j++) {
      boolean deficient = variables.isDeficient(j);
      for (Edge edge : formula.poset.edges()) {
        int x = variables.x(members[index], j, edge);
        if (x != Cnf.FALSE) {
          isEdgeVariable[x] = true;
          partOf[x] = number(deficient ? DEFICIENT : stageOf(edge), index);
        }
      }
      for (int u = 0; u < formula.poset.count(); u++) {
        int y = variables.y(members[index], j, u);
        if (y != Cnf.FALSE) {
          partOf[y] = number(deficient ? DEFICIENT : stageOf(u), index);
        }
      }
    }
  }

  /** Adds a clause to its part, and returns the start of the next clause. */
  private int placeClause(int start) {
    Cnf cnf = formula.cnf;
    int part = 0;
    boolean excludes = true;
    int end = start;
    for (int literal = cnf.at(end); literal != 0; literal = cnf.at(++end)) {
      part = Math.max(part, partOf[Math.abs(literal)]);
      excludes &= literal < 0 && isEdgeVariable[Math.abs(literal)];
    }
    // The improved encoding has variables other than X and Y. Each goes with its first clause.
    for (int i = start; i < end && !excludes; i++) {
      if (partOf[Math.abs(cnf.at(i))] == NO_PART) {
        partOf[Math.abs(cnf.at(i))] = part;
      }
    }
    ClauseList list = excludes && end - start > 1 ? parts[part].exclusions : parts[part].rules;
    list.add(cnf.at(start), start, end + 1);
    return end + 1;
  }
}
