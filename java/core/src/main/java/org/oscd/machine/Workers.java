package org.oscd.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Spreads numbered tasks over the threads that the current work may use: by default, all cores. */
public final class Workers {
  private static final ThreadLocal<Integer> LIMIT = new ThreadLocal<>();

  private Workers() {}

  /** Returns how many threads the current work may use. */
  public static int count() {
    Integer limit = LIMIT.get();
    return limit != null ? limit : Runtime.getRuntime().availableProcessors();
  }

  /** Does work that may use so many threads. */
  public static <T> T with(int threads, Supplier<T> work) {
    Integer before = LIMIT.get();
    LIMIT.set(threads);
    try {
      return work.get();
    } finally {
      LIMIT.set(before);
    }
  }

  /** Returns the results of tasks 0 to count - 1. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    each(count, index -> results.set(index, task.apply(index)));
    return results;
  }

  /**
   * Runs tasks 0 to count - 1, starting them in that order, and returns when all have ended. After
   * a task has thrown, no other starts, and the same is thrown from here.
   */
  public static void each(int count, IntConsumer task) {
    Shift shift = new Shift(count, task);
    List<Thread> helpers = new ArrayList<>();
    for (int k = 1; k < Math.min(count, count()); k++) {
      Thread helper = new Thread(shift, "oscd-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    shift.run();
    helpers.forEach(Workers::join);
    Throwable failure = shift.failure.get();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** An interrupt is kept for the caller, who must not go on with half a result. */
  private static void join(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Shift implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Shift(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      try {
        for (int k = next.getAndIncrement();
            k < count && failure.get() == null;
            k = next.getAndIncrement()) {
          task.accept(k);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
    }
  }
}
