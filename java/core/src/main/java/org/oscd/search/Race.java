package org.oscd.search;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oscd.engine.Cancellation;
import org.oscd.engine.Run;
import org.oscd.engine.Settings;
import org.oscd.engine.Tally;
import org.oscd.engine.Verdict;
import org.oscd.ipasir.Statistics;

/** Runs one worker for each seed, and stops them all at the first verdict or at the time limit. */
final class Race {
  /** A verdict, and the run that reached it. */
  record Finish(Verdict verdict, Run run) {}

  /** Most searches end within this, and would only be slowed by rivals. */
  private static final long HEAD_START_MILLIS = 500;

  /** How long to wait for workers to stop. A solver that ignores the request is left behind. */
  private static final long GRACE_MILLIS = 500;

  /** A worker with an open solver that has been silent for this long gives a sign of life. */
  private static final Duration PULSE = Duration.ofSeconds(3);

  private final List<Lane> lanes = new ArrayList<>();
  private final Settings settings;
  private final int threadsEach;
  private final @Nullable Duration timeLimit;
  private final Consumer<Status> listener;
  private final Cancellation cancellation = new Cancellation();
  private final CompletableFuture<Finish> first = new CompletableFuture<>();
  private final long start = System.nanoTime();

  Race(
      Settings settings, int threadsEach, @Nullable Duration timeLimit, Consumer<Status> listener) {
    this.settings = settings;
    this.threadsEach = threadsEach;
    this.timeLimit = timeLimit;
    this.listener = listener;
  }

  /** Ends the race with a verdict that needed no search. */
  Finish forfeit(long seed, Verdict verdict) {
    return new Finish(verdict, newRun(0, seed));
  }

  Finish run(List<Long> seeds, Function<Run, Verdict> engine) {
    List<Thread> workers = new ArrayList<>();
    boolean interrupted = false;
    try {
      workers.add(start(newRun(0, seeds.get(0)), engine));
      Optional<Finish> finish = await(TimeUnit.MILLISECONDS.toNanos(HEAD_START_MILLIS));
      for (int k = 1; k < seeds.size() && finish.isEmpty(); k++) {
        workers.add(start(newRun(k, seeds.get(k)), engine));
      }
      while (finish.isEmpty() && nanosLeft() > 0) {
        finish = await(PULSE.toNanos() / 4);
        lanes.stream()
            .filter(lane -> elapsed().minus(lane.lastLine).compareTo(PULSE) >= 0)
            .forEach(Lane::reportSolving);
      }
      return finish.orElseGet(() -> giveUp("the time limit was reached"));
    } catch (InterruptedException e) {
      interrupted = true;
      return giveUp("the search was interrupted");
    } finally {
      stop(workers);
      if (interrupted) {
        Thread.currentThread().interrupt(); // Only now, so that the workers had their grace.
      }
    }
  }

  private Finish giveUp(String reason) {
    lanes.get(0).reportSolving();
    return new Finish(new Verdict.Undecided(reason), lanes.get(0).run);
  }

  private long nanosLeft() {
    return timeLimit == null
        ? Long.MAX_VALUE
        : TimeUnit.NANOSECONDS.convert(timeLimit) - (System.nanoTime() - start);
  }

  private Run newRun(int thread, long seed) {
    Lane lane = new Lane(thread, seed);
    lanes.add(lane);
    return lane.run;
  }

  /** Tells the listener of one worker. */
  private final class Lane implements Run.Reporter {
    private final int thread;
    private final Run run;
    private volatile Duration lastLine = Duration.ZERO;

    Lane(int thread, long seed) {
      this.thread = thread;
      run = new Run(seed, threadsEach, settings::library, cancellation, this);
    }

    @Override
    public void report(String step, long variables, long clauses, long rounds, String remark) {
      lastLine = elapsed();
      Progress progress = new Progress(thread, step, variables, clauses, rounds, lastLine, remark);
      tell(new Status(progress, 0, 0, run.tally().statistics()));
    }

    @Override
    public void reportMatching(
        String step, long nodes, long unmatched, long rounds, String remark) {
      lastLine = elapsed();
      Progress progress = new Progress(thread, step, nodes, 0, rounds, lastLine, remark);
      tell(new Status(progress, nodes, unmatched, Statistics.NONE));
    }

    void reportSolving() {
      Tally tally = run.tally();
      tally
          .step()
          .filter(step -> step.variables() > 0)
          .ifPresent(
              step ->
                  report(step.name(), step.variables(), step.clauses(), tally.rounds(), "solving"));
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private synchronized void tell(Status status) {
    cancellation.check();
    listener.accept(status);
  }

  private Thread start(Run run, Function<Run, Verdict> engine) {
    Thread worker =
        new Thread(
            () -> {
              try {
                first.complete(new Finish(engine.apply(run), run));
              } catch (RuntimeException | Error e) {
                first.completeExceptionally(
                    e); // A cancelled worker gets here too, when nobody listens.
              }
            },
            "oscd-search");
    worker.setDaemon(true);
    worker.start();
    return worker;
  }

  private Optional<Finish> await(long nanos) throws InterruptedException {
    try {
      return Optional.of(first.get(Math.min(nanos, nanosLeft()), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }

  private void stop(List<Thread> workers) {
    cancellation.cancel();
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
    try {
      for (Thread worker : workers) {
        TimeUnit.NANOSECONDS.timedJoin(worker, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
