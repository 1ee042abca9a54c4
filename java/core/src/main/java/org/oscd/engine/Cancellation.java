package org.oscd.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.oscd.ipasir.Solver;

/** Stops the workers of a search, in Java loops and inside native solves alike. Thread-safe. */
public final class Cancellation {
  private final List<Solver> solvers = new CopyOnWriteArrayList<>();
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
    solvers.forEach(Solver::interrupt);
  }

  /** Throws {@link CancellationException} once cancelled. */
  public void check() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  void watch(Solver solver) {
    solvers.add(solver);
  }

  void forget(Solver solver) {
    solvers.remove(solver);
  }
}
