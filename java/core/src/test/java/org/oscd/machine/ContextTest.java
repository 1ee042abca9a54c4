package org.oscd.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.oscd.OscdException;

final class ContextTest {
  @Test
  void resultsComeInTheOrderOfTheTasks() {
    assertThat(Context.of(3).map(100, k -> k * k))
        .isEqualTo(IntStream.range(0, 100).mapToObj(k -> k * k).toList());
  }

  @Test
  void oneThreadMeansTheCallersOwn() {
    assertThat(Context.of(1).map(5, k -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
  }

  @Test
  void aFailureReachesTheCaller() {
    assertThatThrownBy(() -> Context.of(3).map(50, k -> 1 / (k - 40)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void noTaskStartsAfterACancellation() {
    Context context = Context.of(4);
    List<Integer> started = new ArrayList<>();
    assertThatThrownBy(
            () ->
                context
                    .withThreads(1)
                    .each(
                        10,
                        k -> {
                          started.add(k);
                          if (k == 2) {
                            context.cancel();
                          }
                        }))
        .isInstanceOf(CancellationException.class);
    assertThat(started).containsExactly(0, 1, 2);
  }

  @Test
  void cancellingRunsTheActionsThatAreStillRegistered() {
    Context context = Context.of(1);
    AtomicInteger sum = new AtomicInteger();
    context.onCancel(() -> sum.addAndGet(1)).close();
    try (Context.Registration kept = context.onCancel(() -> sum.addAndGet(10))) {
      context.cancel();
    }
    assertThat(sum).hasValue(10);
  }

  @Test
  void memoryPastTheAllowanceIsRefused() {
    Context context = Context.of(1).withMemory(8 << 20);
    context.requireMemory(8 << 20, "this");
    assertThatThrownBy(() -> context.requireMemory(9 << 20, "that"))
        .isInstanceOf(OscdException.class)
        .hasMessageContaining("that needs about 10 MB of memory, but Java may use 8 MB");
  }
}
