/**
 * The hypercube, its chains and their families.
 *
 * <p>A set is an {@code int} whose bit i stands for element i + 1. Members, chains and the sets of
 * a chain are indexed from 0 in Java, and counted from 1 in messages.
 */
@NullMarked
package org.oscd.cube;

import org.jspecify.annotations.NullMarked;
