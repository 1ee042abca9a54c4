package org.oscd.machine;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.oscd.OscdException;

/**
 * What a piece of work may use: threads, time and memory. It is passed to everything that can take
 * long, and is the only place where the library starts threads.
 *
 * <p>Work is stopped by asking. A long loop calls {@link #check} now and then, and code that cannot
 * do so, such as a native solver, registers an action with {@link #onCancel}. Any thread may use a
 * context.
 */
public final class Context {
  /** More threads than this are surely a typing error. */
  private static final int MOST_THREADS = 1024;

  private final int threads;
  private final long memory;
  private final long start;
  private final long allowedNanos;
  private final Switch stop;

  /** The part that a context shares with those that are derived from it. */
  private static final class Switch {
    final List<Runnable> actions = new CopyOnWriteArrayList<>();
    volatile boolean cancelled;
  }

  /** Takes back a registration. */
  public interface Registration extends AutoCloseable {
    @Override
    void close();
  }

  private Context(int threads, long memory, long start, long allowedNanos, Switch stop) {
    this.threads = requireThreads(threads);
    this.memory = memory;
    this.start = start;
    this.allowedNanos = allowedNanos;
    this.stop = stop;
  }

  /** Returns a context with so many threads, all of Java's memory and no deadline. */
  public static Context of(int threads) {
    return new Context(threads, Heap.limit(), System.nanoTime(), Long.MAX_VALUE, new Switch());
  }

  /** Returns a context with one thread for each core. */
  public static Context allCores() {
    return of(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  /** Returns a number of threads, after refusing one that makes no sense. */
  public static int requireThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new OscdException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return threads;
  }

  /** Returns a context with another number of threads, which is cancelled together with this. */
  public Context withThreads(int count) {
    return new Context(count, memory, start, allowedNanos, stop);
  }

  /** Returns a context with a deadline, which is counted from when this one was made. */
  public Context withTimeLimit(Duration limit) {
    return new Context(threads, memory, start, TimeUnit.NANOSECONDS.convert(limit), stop);
  }

  /**
   * Returns a context for a part of the work, which ends after some time from now if this one does
   * not end sooner. Cancelling the part leaves this one as it is.
   */
  public Context part(Duration longest) {
    long allowed =
        elapsed().toNanos() + Math.min(nanosLeft(), TimeUnit.NANOSECONDS.convert(longest));
    Context part =
        new Context(threads, memory, start, allowed < 0 ? Long.MAX_VALUE : allowed, new Switch());
    stop.actions.add(part::cancel);
    return part;
  }

  /** Returns a context that allows only so many bytes. */
  public Context withMemory(long bytes) {
    return new Context(threads, bytes, start, allowedNanos, stop);
  }

  public int threads() {
    return threads;
  }

  /** Returns how many bytes the work may hold at once. */
  public long memory() {
    return memory;
  }

  /** Refuses a task whose estimated memory is more than is allowed. */
  public void requireMemory(long bytes, String task) {
    Heap.require(bytes, memory, task);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /**
   * Returns the nanoseconds until the deadline. Reading the clock is too slow for inner loops, so
   * the thread that waits for the work watches this, and cancels when it reaches 0.
   */
  public long nanosLeft() {
    return allowedNanos - (System.nanoTime() - start);
  }

  /** Asks all work in this context to stop. */
  public void cancel() {
    stop.cancelled = true;
    stop.actions.forEach(Runnable::run);
  }

  /** Throws {@link CancellationException} once the context is cancelled. */
  public void check() {
    if (stop.cancelled) {
      throw new CancellationException();
    }
  }

  /** Has {@link #cancel} run an action, until the registration is closed. */
  public Registration onCancel(Runnable action) {
    stop.actions.add(action);
    return () -> stop.actions.remove(action);
  }

  /** Starts work on a thread of its own, which does not keep Java from exiting. */
  public <T> CompletableFuture<T> start(Supplier<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                result.complete(work.get());
              } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
              }
            },
            "oscd-worker");
    thread.setDaemon(true);
    thread.start();
    return result;
  }

  /** Throws again what work from {@link #start} has thrown, given the exception that wraps it. */
  public static RuntimeException rethrown(Exception wrapper) {
    if (wrapper instanceof CancellationException cancelled) {
      return cancelled;
    } else if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return (RuntimeException) requireNonNull(wrapper.getCause());
  }

  /**
   * Runs tasks 0 to count - 1 on this context's threads, starting them in that order, and returns
   * when all have ended. Once a task has thrown or the context is cancelled, no other task starts,
   * and the same exception is thrown from here.
   */
  public void each(int count, IntConsumer task) {
    new SharedTasks(this, count, task).run(task.getClass());
  }

  /** Does what {@link #each} does, and returns the results in the order of the tasks. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    new SharedTasks(this, count, index -> results.set(index, task.apply(index)))
        .run(task.getClass());
    return results;
  }
}
