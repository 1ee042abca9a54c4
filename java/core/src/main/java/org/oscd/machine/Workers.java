package org.oscd.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Spreads numbered tasks over the threads that the current work may use: by default, all cores. */
public final class Workers {
  private static final ThreadLocal<Integer> LIMIT = new ThreadLocal<>();

  /**
   * Code that runs for the first time counts its branches for the compiler. Threads that share
   * those counters are slower than one, and take the compiler's core, so helpers then join this
   * much later.
   */
  private static final long HEAD_START_MILLIS = 100;

  private static final Set<Class<?>> HAS_RUN = ConcurrentHashMap.newKeySet();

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
    each(count, index -> results.set(index, task.apply(index)), task.getClass());
    return results;
  }

  /**
   * Runs tasks 0 to count - 1, starting them in that order, and returns when all have ended. After
   * a task has thrown, no other starts, and the same is thrown from here.
   */
  public static void each(int count, IntConsumer task) {
    each(count, task, task.getClass());
  }

  private static void each(int count, IntConsumer task, Class<?> code) {
    Shift shift = new Shift(count, task, HAS_RUN.add(code) ? HEAD_START_MILLIS : 0);
    List<Thread> helpers = new ArrayList<>();
    for (int k = 1; k < Math.min(count, count()); k++) {
      Thread helper = new Thread(shift, "oscd-worker");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    shift.work();
    shift.over.countDown();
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
    private final long delayMillis;
    private final CountDownLatch over = new CountDownLatch(1);
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Shift(int count, IntConsumer task, long delayMillis) {
      this.delayMillis = delayMillis;
      this.count = count;
      this.task = task;
    }

    @Override
    public void run() {
      try {
        if (!over.await(delayMillis, TimeUnit.MILLISECONDS)) {
          work();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt(); // The caller does the work alone.
      }
    }

    void work() {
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
