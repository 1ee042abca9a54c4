package org.oscd.search.growth;

/**
 * All that a search needs to go on from where it is.
 *
 * @param attempts the layers tried so far, which picks the next one's randomness
 * @param failures the failures since the deepest stage was reached
 * @param deepest the greatest depth reached
 */
record Position(
    long seed,
    long attempts,
    int failures,
    int restarts,
    int deepest,
    Symmetry symmetry,
    Stage stage) {}
