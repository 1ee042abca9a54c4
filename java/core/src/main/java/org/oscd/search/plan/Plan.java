package org.oscd.search.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.engine.Cancellation;
import org.oscd.engine.Encoding;
import org.oscd.engine.Formula;
import org.oscd.engine.Method;
import org.oscd.engine.Settings;
import org.oscd.guard.Sizes;
import org.oscd.machine.Heap;
import org.oscd.search.Engine;

/** An engine, set up for a problem. */
public record Plan(Engine engine, Settings settings, Method method) {
  /** Refuses settings that the engine does not take, or that do not fit together. */
  public static Plan of(Engine wanted, Settings settings) {
    Engine engine = wanted == Engine.AUTO ? Engines.fastest(settings) : wanted;
    return new Plan(engine, settings, Engines.setUp(engine, settings));
  }

  /** Returns why there is no such family, if counting shows that. */
  public Optional<String> aboveBound() {
    int bound = Cube.bound(settings.problem().n());
    return settings.problem().s() <= bound
        ? Optional.empty()
        : Optional.of(
            "no family has more than b_n = "
                + bound
                + " members, as the sets next to the middle have only that many edges towards it");
  }

  /** Returns the options of the command line that repeat a run, but for its seed and threads. */
  public String options() {
    return method.options()
        + method.schedule().map(schedule -> " --schedule " + schedule).orElse("")
        + (settings.get(Settings.EXTEND).isPresent() ? " --extend FILE" : "")
        + (method.usesSolver() ? settings.solverOptions() : "");
  }

  /** Says whether the solver ignores requests to stop. The losers of a race would then run on. */
  public boolean isUnstoppable() {
    return method.usesSolver() && !settings.library().isInterruptible();
  }

  /** Refuses a search that is too large for the engine or for memory. */
  public void requireRoom() {
    requireDimension();
    Heap.require(method.bytes(), "the search for " + settings.problem());
  }

  /** Returns a seed for each run that is to race, and that fits in memory. */
  public List<Long> seeds(long first, int threads) {
    requireRoom();
    long fitting = Math.max(1, Heap.limit() / Math.max(1, 2 * method.bytes()));
    List<Long> seeds = new ArrayList<>();
    for (long k = 0;
        k < (method.sharesThreads() || isUnstoppable() ? 1 : Math.min(threads, fitting));
        k++) {
      seeds.add(first + (k << Integer.SIZE));
    }
    return method.prepare(seeds);
  }

  /**
   * Returns the engine's formula, for a solver outside this program.
   *
   * @param version that of the file, up to {@link Formula#VERSION}
   * @param seed shuffles the variables and clauses, unless it is 0
   */
  public Formula formula(int version, long seed) {
    Settings.refuse(aboveBound().isPresent(), aboveBound().orElse(""));
    requireDimension();
    Heap.require(method.bytes() / 3, "the formula for " + settings.problem());
    Encoding encoding =
        method
            .encoding(new Cancellation())
            .orElseThrow(
                () -> new OscdException("only the paper and exact engines have a single formula"));
    if (version > 1 && engine == Engine.PAPER) {
      encoding.cnf().removeRepeats();
    }
    return seed == 0
        ? new Formula(version, settings.problem(), method.options(), encoding)
        : new Formula(
            version,
            settings.problem(),
            method.options() + " --seed " + seed,
            new ShuffledEncoding(encoding, seed));
  }

  private void requireDimension() {
    int n = settings.problem().n();
    if (n > Cube.MAX_ROLLED_UP_DIMENSION) {
      throw new OscdException(
          "a search takes n up to "
              + Cube.MAX_ROLLED_UP_DIMENSION
              + ", and the family alone would take "
              + String.format(
                  Locale.ROOT,
                  "%.3g",
                  Math.scalb(4.0 * settings.problem().s() / n, Math.min(n, 1000) - 30))
              + " GB; 'oscd chain' reaches further");
    }
    Sizes.requireDimension(n, method.maxDimension(), "the " + engine + " engine");
  }
}
