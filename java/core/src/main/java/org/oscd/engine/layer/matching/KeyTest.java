package org.oscd.engine.layer.matching;

import java.util.Arrays;
import org.oscd.engine.layer.claim.Claims;
import org.oscd.engine.layer.graph.Gather;

/**
 * Does what {@link Matchings#areKeysFree} does, for a whole batch of arcs. That takes a dozen
 * lookups for each arc, so they are fetched together first, for the reason given at {@link Gather}.
 * An instance is for one thread.
 */
final class KeyTest {
  private final Matchings matchings;
  private final long[] own = new long[Claims.MOST_KEYS];

  /** The keys of all arcs, one after another. */
  private long[] keys = new long[0];

  KeyTest(Matchings matchings) {
    this.matchings = matchings;
  }

  /** Drops the arcs of a batch that would make a claim which someone has, or which is forbidden. */
  void dropHeld(Matching matching, Batch batch) {
    matching.prefetchKeys(batch);
    int[] counts = batch.taken;
    int total = 0;
    for (int k = 0; k < batch.count; k++) {
      counts[k] = matchings.keys(matching, batch.arcs[k], batch.pending[k], own);
      if (keys.length < total + own.length) {
        keys = Arrays.copyOf(keys, 2 * total + own.length);
      }
      for (int j = 0; j < counts[k]; j++) {
        keys[total++] = own[j];
      }
    }
    batch.scratch[0] = matchings.prefetch(keys, total);
    int kept = 0;
    for (int k = 0, at = 0; k < batch.count; k++) {
      boolean free = counts[k] != Claims.FORBIDDEN;
      for (int j = 0; j < counts[k]; j++) {
        free &= !matchings.isHeld(keys[at++]);
      }
      batch.move(k, kept);
      kept += free ? 1 : 0;
    }
    batch.count = kept;
  }
}
