package org.oscd.engine.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.oscd.Fixtures;
import org.oscd.engine.Event.Outlook;

final class TimeEstimateTest {
  private final AtomicLong now = new AtomicLong();
  private final TimeEstimate estimate = new TimeEstimate(Fixtures.problem(9, 5, "good"), now::get);

  @Test
  void theTimeSoFarIsScaledByTheWorkThatRemains() {
    double before = -1;
    for (int depth = 0; depth < 5; depth++) {
      estimate.begin(depth);
      for (double unmatched : new double[] {0.5, 0.02, 0.001}) {
        now.addAndGet(1_000_000_000);
        Outlook outlook = estimate.outlook(unmatched);
        assertThat(outlook.done()).isGreaterThan(before).isBetween(0.0, 1.0);
        assertThat((double) outlook.timeLeft().orElseThrow().toNanos())
            .isCloseTo(now.get() * (1 - outlook.done()) / outlook.done(), withinPercentage(1));
        before = outlook.done();
      }
    }
    assertThat(estimate.outlook(0).timeLeft()).hasValue(Duration.ZERO);
  }

  @Test
  void goingBackStartsAfresh() {
    estimate.begin(2);
    now.set(1_000_000_000);
    estimate.begin(1);
    assertThat(estimate.outlook(1).timeLeft()).isEmpty();
    assertThat(estimate.outlook(0.5).timeLeft()).hasValue(Duration.ZERO);
  }

  @Test
  void theTimeOfADiscardedLayerDoesNotCountForTheNext() {
    estimate.begin(1);
    now.set(1_000_000_000);
    estimate.discardLayer();
    assertThat(estimate.outlook(0).timeLeft()).isEmpty();
    estimate.begin(2);
    assertThat(estimate.outlook(0.5).timeLeft()).hasValue(Duration.ZERO);
  }
}
