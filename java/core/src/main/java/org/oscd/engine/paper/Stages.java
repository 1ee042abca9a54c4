package org.oscd.engine.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.oscd.cnf.Cnf;
import org.oscd.necklace.NecklacePoset.Edge;

/**
 * The clauses of the paper's formula, in the parts in which a solver gets them. Stage t reaches t
 * levels out from the middle, and has a part for each member with variables of its own. A clause
 * belongs to the last part that one of its variables belongs to.
 *
 * <p>The deficient chains come before all that, and whole: both ends of such a chain are given, and
 * inner stages that do not know of them seldom leave a way from one to the other.
 */
final class Stages {
  /** Where the clauses of a part start. */
  static final class Part {
    /** Those that forbid some edges together. */
    final int[] conflicts;

    /** All others. */
    final int[] rules;

    private Part(int[] conflicts, int[] rules) {
      this.conflicts = conflicts;
      this.rules = rules;
    }
  }

  /** The stage of the deficient chains. */
  static final int DEFICIENT = -1;

  private final PaperFormula formula;
  private final int[] members;
  private final int[][] starts;
  private final BitSet edgeVariables = new BitSet();

  Stages(PaperFormula formula) {
    this.formula = formula;
    members =
        IntStream.range(0, formula.s)
            .filter(i -> formula.setup.hasVariables(i) && !formula.setup.isMirror(i))
            .toArray();
    Cnf cnf = formula.cnf;
    int[] partOf = partsOfVariables();
    int[] sizes = new int[2 * (count() + 1) * members.length];
    for (int start = 0; start < cnf.length(); start = cnf.next(start)) {
      sizes[2 * partOfClause(start, partOf) + (isConflict(start) ? 0 : 1)]++;
    }
    starts = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    Arrays.fill(sizes, 0);
    for (int start = 0; start < cnf.length(); start = cnf.next(start)) {
      int list = 2 * partOfClause(start, partOf) + (isConflict(start) ? 0 : 1);
      starts[list][sizes[list]++] = start;
    }
  }

  int count() {
    return formula.poset.n() / 2 + 1;
  }

  /** Returns the lowest level of a stage, or one above the middle for {@link #DEFICIENT}. */
  int low(int stage) {
    return formula.poset.n() / 2 - stage;
  }

  /** Returns the members that have variables of their own. */
  int[] members() {
    return members;
  }

  /** Returns the clauses that come with a stage of one of {@link #members}. */
  Part part(int stage, int index) {
    int part = number(stage, index);
    return new Part(starts[2 * part], starts[2 * part + 1]);
  }

  private int number(int stage, int index) {
    return (stage - DEFICIENT) * members.length + index;
  }

  int stageOf(Edge edge) {
    return Math.max(stageOf(edge.lower()), stageOf(edge.upper()));
  }

  private int stageOf(int necklace) {
    int level = formula.poset.levelOf(necklace);
    return formula.poset.n() / 2 - Math.min(level, formula.poset.n() - level);
  }

  private int[] partsOfVariables() {
    int[] partOf = new int[formula.cnf.variables() + 1];
    Arrays.fill(partOf, -1);
    PaperVariables variables = formula.variables;
    for (int index = 0; index < members.length; index++) {
      for (int j = 0; j < variables.chains(); j++) {
        boolean deficient = variables.isDeficient(j);
        for (Edge edge : formula.poset.edges()) {
          int x = variables.x(members[index], j, edge);
          if (x != Cnf.FALSE) {
            edgeVariables.set(x);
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
    return partOf;
  }

  private boolean isConflict(int start) {
    int i = start;
    while (formula.cnf.at(i) < 0 && edgeVariables.get(-formula.cnf.at(i))) {
      i++;
    }
    return formula.cnf.at(i) == 0 && i - start > 1;
  }

  /** A further variable of the improved encoding joins the part of its first clause. */
  private int partOfClause(int start, int[] partOf) {
    Cnf cnf = formula.cnf;
    int part = 0;
    for (int i = start; cnf.at(i) != 0; i++) {
      part = Math.max(part, partOf[Math.abs(cnf.at(i))]);
    }
    for (int i = start; cnf.at(i) != 0; i++) {
      if (partOf[Math.abs(cnf.at(i))] < 0) {
        partOf[Math.abs(cnf.at(i))] = part;
      }
    }
    return part;
  }
}
