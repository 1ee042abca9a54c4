package org.oscd.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While open, turns Ctrl-C and its like into an interrupt of the thread that opened it, and keeps
 * the process alive for a moment so that this thread can report. The exit code stays the signal's.
 */
final class StopSignal implements AutoCloseable {
  private static final long GRACE_SECONDS = 3;

  private final CountDownLatch reported = new CountDownLatch(1);
  private final Thread hook;
  private volatile boolean received;

  StopSignal() {
    Thread owner = Thread.currentThread();
    hook = new Thread(() -> stop(owner));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stop(Thread owner) {
    received = true;
    owner.interrupt();
    try {
      boolean unused = reported.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  boolean isReceived() {
    return received;
  }

  @Override
  public void close() {
    reported.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      received = true; // The process is ending, and the hook has run or is about to.
    }
  }
}
