package org.oscd.engine;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.oscd.ipasir.SolverLibrary;
import org.oscd.machine.Context;

/**
 * One seeded attempt at a problem, with all that an engine is given for it.
 *
 * @param context has more than one thread only if the threads are to share this run
 * @param library gives the SAT solver, which is loaded only if an engine asks for it
 * @param tuning whether that solver may be given a seed, and be made to try false first
 * @param listener hears of the run's progress
 * @param tally counts the run's work
 */
public record Run(
    long seed,
    Context context,
    Supplier<SolverLibrary> library,
    boolean tuning,
    Consumer<Event> listener,
    Tally tally) {
  /** Returns a run with another seed, whose work counts as this one's. */
  Run withSeed(long other) {
    return new Run(other, context, library, tuning, listener, tally);
  }

  public void report(Event event) {
    listener.accept(event);
  }
}
