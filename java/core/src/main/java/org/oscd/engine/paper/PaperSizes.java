package org.oscd.engine.paper;

import org.oscd.cnf.Propagation;
import org.oscd.cube.Problem;
import org.oscd.machine.Context;
import org.oscd.necklace.NecklacePoset.Edge;

/**
 * The size of the published formula, counted as in the paper's Table 2. A Y variable exists only at
 * an end of an X variable. The clauses are those left by unit propagation when mirrors have
 * variables of their own, each X tied to its image by one implication.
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
        propagation.run(formula.cnf.startsFrom(0)));
  }
}
