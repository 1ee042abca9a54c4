package org.oscd.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Numbered tasks, which the calling thread and its helpers take one after another. */
final class SharedTasks {
  /**
   * How long helpers wait before they join in on code that runs for the first time. Java profiles
   * such code in counters that all threads share, and compiles it on another core. Until that is
   * done, two threads are slower than one. A longer wait only wastes the helpers' time.
   */
  private static final long HEAD_START_MILLIS = 100;

  private static final Set<Class<?>> HAS_RUN = ConcurrentHashMap.newKeySet();

  private final Context context;
  private final int count;
  private final IntConsumer task;
  private final CountDownLatch allTaken = new CountDownLatch(1);
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  SharedTasks(Context context, int count, IntConsumer task) {
    this.context = context;
    this.count = count;
    this.task = task;
  }

  /**
   * Returns when all tasks have ended, even if this thread is interrupted meanwhile, as the caller
   * must not go on with half a result. The interrupt is kept for it.
   *
   * @param code the class of the caller's lambda, which tells whether that has run before
   */
  void run(Class<?> code) {
    long delay = HAS_RUN.add(code) ? HEAD_START_MILLIS : 0;
    List<CompletableFuture<?>> helpers = new ArrayList<>();
    for (int k = 1; k < Math.min(count, context.threads()); k++) {
      helpers.add(context.start(() -> help(delay)));
    }
    work();
    allTaken.countDown();
    for (CompletableFuture<?> helper : helpers) {
      helper.join();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Says whether this helper came in time to be of use. */
  private boolean help(long delayMillis) {
    try {
      if (allTaken.await(delayMillis, TimeUnit.MILLISECONDS)) {
        return false;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
    work();
    return true;
  }

  private void work() {
    try {
      for (int k = next.getAndIncrement();
          k < count && failure.get() == null;
          k = next.getAndIncrement()) {
        context.check();
        task.accept(k);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }
}
