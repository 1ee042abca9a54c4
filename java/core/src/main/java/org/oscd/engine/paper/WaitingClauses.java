package org.oscd.engine.paper;

import org.oscd.cnf.ClauseList;
import org.oscd.cnf.Cnf;
import org.oscd.cnf.Propagation;
import org.oscd.engine.SatSession;

/**
 * Hands the parts of the formula to one solver, and holds back the clauses that it does not need
 * yet.
 *
 * <p>Nine clauses in ten are exclusions, such as "chain 5 of member 1 and chain 9 of member 3 do
 * not both hold this edge". Once the chains are numbered, unit propagation shows of nearly every
 * chain that it is nowhere near a given edge, and so nearly all exclusions are satisfied. A solver
 * that had them all would spend most of its time on keeping them in order. So an exclusion waits
 * for as long as the assumptions satisfy it, and at the most until the last stage is over.
 *
 * <p>The invariant is that every model which the solver can return satisfies all waiting clauses.
 */
final class WaitingClauses {
  private final Cnf cnf;
  private final SatSession session;

  /** The rules of all open parts. The solver has these. */
  private final ClauseList rules;

  private ClauseList waiting;

  WaitingClauses(Cnf cnf, SatSession session) {
    this.cnf = cnf;
    this.session = session;
    rules = new ClauseList(cnf);
    waiting = new ClauseList(cnf);
  }

  /** Hands over the rules of a part, and lets its exclusions wait. */
  void open(FormulaParts.Part part) {
    session.handOver(part.rules());
    rules.addAll(part.rules());
    waiting.addAll(part.exclusions());
  }

  /** Hands over the waiting clauses that a model under these assumptions could break. */
  void handOverBreakable(int[] assumptions) {
    if (waiting.blocks() == 0) {
      return;
    }
    Propagation propagation = new Propagation(cnf);
    for (int literal : assumptions) {
      propagation.assume(literal);
    }
    propagation.run(rules);
    ClauseList satisfied = new ClauseList(cnf);
    ClauseList breakable = new ClauseList(cnf);
    propagation.separate(waiting, satisfied, breakable);
    waiting = satisfied;
    session.handOver(breakable);
  }

  void handOverAll() {
    session.handOver(waiting);
    waiting = new ClauseList(cnf);
  }

  /** Says whether the solver's last model keeps the invariant. This is for assertions. */
  boolean areSatisfied() {
    return waiting.firstBrokenClause(session.model()) == 0;
  }
}
