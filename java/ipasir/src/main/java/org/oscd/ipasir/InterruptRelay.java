package org.oscd.ipasir;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.util.function.Supplier;

/**
 * Turns {@link Thread#interrupt} into an action while a thread is in native code. Java offers that
 * hook to channels alone, and it costs nothing until it fires, so this poses as a channel.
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
