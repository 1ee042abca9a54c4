package org.oscd.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class WorkersTest {
  @Test
  void resultsComeInTheOrderOfTheTasks() {
    assertThat(Workers.with(3, () -> Workers.map(100, k -> k * k)))
        .isEqualTo(IntStream.range(0, 100).mapToObj(k -> k * k).toList());
  }

  @Test
  void oneThreadMeansTheCallersOwn() {
    assertThat(Workers.with(1, () -> Workers.map(5, k -> Thread.currentThread())))
        .containsOnly(Thread.currentThread());
    assertThat(Workers.count()).isEqualTo(Runtime.getRuntime().availableProcessors());
  }

  @Test
  void aFailureReachesTheCaller() {
    assertThatThrownBy(() -> Workers.with(3, () -> Workers.map(50, k -> 1 / (k - 40))))
        .isInstanceOf(ArithmeticException.class);
  }
}
