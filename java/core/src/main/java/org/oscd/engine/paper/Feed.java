package org.oscd.engine.paper;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.oscd.cnf.Cnf;
import org.oscd.cnf.Propagation;
import org.oscd.engine.SatSession;

/**
 * Hands the parts of the formula to one solver. Nine clauses in ten keep two numbered chains apart,
 * and a stage's assumptions satisfy nearly all of those. Such a clause waits until it matters, or
 * until the end: a solver that carries them all spends its time on tidying them.
 */
final class Feed {
  private final Cnf cnf;
  private final SatSession session;
  private final IntArrayList rules = new IntArrayList();
  private final List<int[]> conflicts = new ArrayList<>();
  private final List<BitSet> waiting = new ArrayList<>();

  Feed(Cnf cnf, SatSession session) {
    this.cnf = cnf;
    this.session = session;
  }

  void open(Stages.Part part) {
    session.admit(part.rules);
    rules.add(part.rules);
    conflicts.add(part.conflicts);
    BitSet all = new BitSet();
    all.set(0, part.conflicts.length);
    waiting.add(all);
  }

  /** Hands over the waiting clauses that a model under these assumptions could break. */
  void prepare(int[] assumptions) {
    Propagation propagation = new Propagation(cnf);
    Arrays.stream(assumptions).forEach(propagation::assume);
    propagation.run(rules.toArray());
    admit(start -> !propagation.satisfies(start));
  }

  /** Hands over all that waits. */
  void finish() {
    admit(start -> true);
  }

  private void admit(IntPredicate due) {
    for (int part = 0; part < conflicts.size(); part++) {
      int[] starts = conflicts.get(part);
      BitSet waits = waiting.get(part);
      BitSet chosen = new BitSet();
      for (int k = waits.nextSetBit(0); k >= 0; k = waits.nextSetBit(k + 1)) {
        if (due.test(starts[k])) {
          chosen.set(k);
        }
      }
      if (!chosen.isEmpty()) {
        waits.andNot(chosen);
        session.admit(chosen.stream().map(k -> starts[k]).toArray());
      }
    }
  }
}
