package org.oscd.search;

import org.oscd.ipasir.Statistics;

/**
 * A step of a search, with more detail than {@link Progress} has.
 *
 * @param nodes how many nodes the matching engine has to match, or 0 if the step is a formula
 * @param unmatched how many of them have no partner
 * @param statistics those of all the solves of this worker so far
 */
public record Status(Progress progress, long nodes, long unmatched, Statistics statistics) {}
