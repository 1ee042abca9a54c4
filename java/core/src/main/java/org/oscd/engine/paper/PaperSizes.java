package org.oscd.engine.paper;

import org.oscd.cnf.ClauseList;
import org.oscd.cnf.Propagation;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;
import org.oscd.necklace.NecklacePoset.Edge;

/**
 * The size of the published formula, counted in the way that comes closest to the paper's Table 2.
 * That differs from what our solver gets in three ways. A Y variable is counted only if its chain
 * has an X variable at that necklace. A mirror has variables of its own, and one implication ties
 * each X of its partner to it. And only the clauses that unit propagation leaves open are counted.
 */
public record PaperSizes(long variables, long clauses) {
  /** Counts for the set-up that the paper gives a problem. That builds the formula. */
  public static PaperSizes of(Problem problem) {
    PaperSetup setup = PaperSetup.published(problem);
    int fixedPairs = setup.fixed() == null ? 0 : Math.min(1, setup.pairs());
    PaperFormula formula =
        new PaperFormula(problem, new PaperSetup(setup.fixed(), fixedPairs, false), Context.of(1));
    PaperVariables variables = formula.variables;
    for (int i = 2 * fixedPairs; i < 2 * setup.pairs(); i += 2) {
      for (Edge edge : formula.poset.edges()) {
        Edge image = formula.poset.complement(edge);
        for (int j = 0; j < variables.chains(); j++) {
          formula.cnf.add(-variables.x(i, j, edge), variables.x(i + 1, j, image));
        }
      }
    }
    Propagation propagation = new Propagation(formula.cnf);
    long dropped = 0;
    for (int j = 0; j < variables.chains(); j++) {
      for (int u = 0; u < formula.poset.count(); u++) {
        if (variables.visits(j, formula.poset.levelOf(u)) && !variables.hasEdge(j, u)) {
          dropped++;
          for (int i = 0; i < problem.s(); i++) {
            if (formula.setup.hasVariables(i)) {
              propagation.assume(-variables.y(i, j, u));
            }
          }
        }
      }
    }
    return new PaperSizes(
        problem.s() * (variables.perMember() - dropped),
        propagation.run(ClauseList.all(formula.cnf)));
  }
}
