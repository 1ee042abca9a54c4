package org.oscd.search;

import java.time.Duration;

/**
 * A step of a search.
 *
 * @param thread the worker, from 0
 * @param step the layer or formula
 * @param variables its variables; for the matching engine, its nodes
 * @param rounds its rounds of refinement; for the matching engine, of its local searches
 * @param elapsed the time since the search began
 */
public record Progress(
    int thread,
    String step,
    long variables,
    long clauses,
    long rounds,
    Duration elapsed,
    String remark) {}
