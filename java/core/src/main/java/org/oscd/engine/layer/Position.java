package org.oscd.engine.layer;

/**
 * All that a search needs to go on from where it is.
 *
 * @param attempts the layers tried so far, which picks the next one's randomness
 * @param failures the failures since the deepest stage was reached
 * @param deepest the greatest depth reached
 * @param repeatable whether this version gets here from the seed on one thread
 */
record Position(
    long seed,
    long attempts,
    int failures,
    int restarts,
    int deepest,
    boolean repeatable,
    Stage stage) {
  /** Returns the position after one more layer was tried. */
  Position then(Stage next, boolean failed) {
    return new Position(
        seed,
        attempts + 1,
        next.depth() > deepest ? 0 : failures + (failed ? 1 : 0),
        restarts + (next.depth() == 0 ? 1 : 0),
        Math.max(deepest, next.depth()),
        repeatable,
        next);
  }

  Position unrepeatable() {
    return new Position(seed, attempts, failures, restarts, deepest, false, stage);
  }
}
