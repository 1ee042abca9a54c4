package org.oscd.benchmarks;

import java.util.List;
import org.oscd.search.Formula;

/**
 * A formula of the graded set.
 *
 * @param engine paper, paper-improved or exact
 * @param evidence how its status is known
 */
record Instance(Grade grade, String row, String engine, boolean satisfiable, String evidence) {
  /** About how long CaDiCaL takes on the formula as a whole. */
  enum Grade {
    SECOND,
    MINUTES,
    HOURS
  }

  private static final String STAGED =
      "'oscd search' with these options finds a model in stages, and checks it";
  private static final String SOLVED = "CaDiCaL and MiniSat find models, which were checked";
  private static final String REFUTED = "CaDiCaL refutes it, and drat-trim has checked the proof";

  static final List<Instance> ALL =
      List.of(
          new Instance(Grade.SECOND, "7:4:good", "paper", true, SOLVED),
          new Instance(Grade.SECOND, "8:4:almost-orthogonal", "paper", true, SOLVED),
          new Instance(Grade.SECOND, "9:4:edge-disjoint", "paper", true, SOLVED),
          new Instance(Grade.SECOND, "6:4:edge-disjoint", "paper", false, REFUTED),
          new Instance(Grade.SECOND, "8:5:edge-disjoint", "paper", false, REFUTED),
          new Instance(Grade.SECOND, "10:6:edge-disjoint", Row.IMPROVED, false, REFUTED),
          new Instance(Grade.MINUTES, "11:4:good", "paper", true, STAGED),
          new Instance(Grade.MINUTES, "10:5:edge-disjoint", "paper", true, STAGED),
          new Instance(Grade.MINUTES, "11:6:edge-disjoint", Row.IMPROVED, true, STAGED),
          new Instance(Grade.MINUTES, "6:4:almost-orthogonal", "exact", false, REFUTED),
          new Instance(Grade.HOURS, "11:6:edge-disjoint", "paper", true, STAGED));

  String fileName(long seed) {
    return engine + "-" + row.replace(':', '-') + (seed == 0 ? "" : "-seed" + seed) + ".cnf.gz";
  }

  Formula formula(long seed) {
    return Row.parse(row).search(engine).seed(seed).formula();
  }
}
