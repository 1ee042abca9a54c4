package org.oscd.ipasir;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.util.function.Supplier;

/**
 * Runs an action when {@link Thread#interrupt} is called on a thread that is in native code, where
 * nothing would notice the interrupt. Java has one hook for this: it closes the channel on which an
 * interrupted thread is blocked. So this class poses as a channel, and closing it runs the action.
 * Unlike polling, that costs nothing until it happens.
 */
final class InterruptRelay extends AbstractInterruptibleChannel {
  private final Runnable action;

  InterruptRelay(Runnable action) {
    this.action = action;
  }

  <T> T during(Supplier<T> work) {
    begin();
    try {
      return work.get();
    } finally {
      try {
        end(true);
      } catch (AsynchronousCloseException e) {
        // The action has run, and the thread is still marked as interrupted.
      }
    }
  }

  @Override
  protected void implCloseChannel() {
    action.run();
  }
}
