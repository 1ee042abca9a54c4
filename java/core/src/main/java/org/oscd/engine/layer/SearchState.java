package org.oscd.engine.layer;

/**
 * All that a search needs to go on from where it is.
 *
 * @param attempts the layers tried so far, which picks the next one's randomness
 * @param failures the failures since the greatest depth was first reached
 * @param deepest the greatest depth reached
 * @param repeatable whether this version gets here from the seed on one thread
 */
record SearchState(
    long seed,
    long attempts,
    int failures,
    int restarts,
    int deepest,
    boolean repeatable,
    PartialFamily family) {
  /** Returns the state after one more layer was tried. */
  SearchState then(PartialFamily next, boolean failed) {
    return new SearchState(
        seed,
        attempts + 1,
        next.depth() > deepest ? 0 : failures + (failed ? 1 : 0),
        restarts + (next.depth() == 0 ? 1 : 0),
        Math.max(deepest, next.depth()),
        repeatable,
        next);
  }

  SearchState unrepeatable() {
    return new SearchState(seed, attempts, failures, restarts, deepest, false, family);
  }
}
