package org.oscd.search;

/**
 * A step of a search, with more detail than {@link Progress} has.
 *
 * @param nodes how many nodes the matching engine has to match, or 0 if the step is a formula
 * @param unmatched how many of them have no partner
 */
public record Status(Progress progress, long nodes, long unmatched) {}
