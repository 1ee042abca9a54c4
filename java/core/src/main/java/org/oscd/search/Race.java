package org.oscd.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.oscd.engine.Event;
import org.oscd.engine.Run;
import org.oscd.engine.Searcher.Threading;
import org.oscd.engine.Tally;
import org.oscd.engine.Verdict;
import org.oscd.machine.Context;

/**
 * Starts a thread for each entrant, and stops them all at the first verdict, at the deadline, or
 * when the calling thread is interrupted. The calling thread only watches, so it can always react
 * at once. An instance holds one race.
 */
final class Race {
  /** An engine with a seed. */
  record Entrant(Plan plan, long seed) {}

  /** A verdict, with the engine and the run that reached it. */
  record Finish(Verdict verdict, Plan plan, Run run) {}

  /** The first entrant runs alone for this long. Most searches end sooner, and rivals slow them. */
  private static final Duration HEAD_START = Duration.ofMillis(500);

  /** How long to wait for the losers to stop. A solver that ignores the request is left behind. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** A run that has been silent inside a solver for this long is reported as still solving. */
  private static final Duration PULSE = Duration.ofSeconds(3);

  private final Context context;
  private final Listeners listeners;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<CompletableFuture<Finish>> workers = new ArrayList<>();

  /** The context is cancelled when the race ends. */
  Race(Context context, Listeners listeners) {
    this.context = context;
    this.listeners = listeners;
  }

  /** Ends the race with a verdict that needed no search. */
  Finish forfeit(Entrant entrant, Verdict verdict) {
    return new Lane(0, entrant).finish(verdict);
  }

  Finish run(List<Entrant> entrants, BiFunction<Plan, Run, Verdict> work) {
    boolean interrupted = false;
    try {
      start(entrants.get(0), work);
      Optional<Finish> finish = await(HEAD_START);
      for (int k = 1; k < entrants.size() && finish.isEmpty(); k++) {
        start(entrants.get(k), work);
      }
      while (finish.isEmpty() && context.nanosLeft() > 0) {
        finish = await(PULSE.dividedBy(4));
        lanes.stream()
            .filter(lane -> context.elapsed().minus(lane.lastHeard).compareTo(PULSE) >= 0)
            .forEach(Lane::reportSolving);
      }
      return finish.orElseGet(() -> giveUp(Verdict.Stopped.TIME_LIMIT));
    } catch (InterruptedException e) {
      interrupted = true;
      return giveUp(Verdict.Stopped.INTERRUPTED);
    } finally {
      stopAll();
      if (interrupted) {
        Thread.currentThread().interrupt(); // Any sooner, and the workers would get no grace.
      }
    }
  }

  private void start(Entrant entrant, BiFunction<Plan, Run, Verdict> work) {
    Lane lane = new Lane(lanes.size(), entrant);
    lanes.add(lane);
    workers.add(context.start(() -> lane.finish(work.apply(lane.plan, lane.run))));
  }

  private Finish giveUp(Verdict.Stopped why) {
    lanes.get(0).reportSolving();
    return lanes.get(0).finish(why);
  }

  /** Waits for the first worker to end. What that has thrown is thrown from here. */
  private Optional<Finish> await(Duration longest) throws InterruptedException {
    try {
      return Optional.of(
          (Finish)
              CompletableFuture.anyOf(workers.toArray(CompletableFuture<?>[]::new))
                  .get(Math.min(longest.toNanos(), context.nanosLeft()), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw Context.rethrown(e);
    }
  }

  private void stopAll() {
    context.cancel();
    try {
      CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new))
          .get(GRACE.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | CancellationException | TimeoutException e) {
      // The losers end by throwing, or are left behind. Neither changes the verdict.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** One entrant's run, which passes its events on to the listeners. */
  private final class Lane {
    private final int number;
    private final Plan plan;
    private final Run run;
    private volatile Duration lastHeard = context.elapsed();

    Lane(int number, Entrant entrant) {
      this.number = number;
      plan = entrant.plan();
      Context own =
          plan.searcher().threading() == Threading.SHARE ? context : context.withThreads(1);
      run =
          new Run(
              entrant.seed(),
              own,
              plan.search()::library,
              plan.search().tuning(),
              this::report,
              new Tally());
    }

    Finish finish(Verdict verdict) {
      return new Finish(verdict, plan, run);
    }

    /** Listeners get one call at a time, and none after the race has ended. */
    private void report(Event event) {
      synchronized (Race.this) {
        context.check();
        lastHeard = context.elapsed();
        listeners.tell(event, number, lastHeard, run.tally());
      }
    }

    void reportSolving() {
      run.tally()
          .formula(Event.State.SOLVING)
          .filter(event -> event.variables() > 0)
          .ifPresent(this::report);
    }
  }
}
