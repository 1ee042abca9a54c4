/**
 * The necklace poset N_n of the paper's section 3, and the way from its chains to those of the cube
 * and back.
 *
 * <p>A <em>necklace</em> is a set together with all its rotations, and any of these is a
 * <em>representative</em> of it. A necklace is <em>full</em> if it has n sets, and
 * <em>deficient</em> if it has fewer, as {1, 3} and {2, 4} in Q_4. We write a chain of necklaces as
 * an array with one representative of each, bottom first, and a list of such chains as a {@link
 * org.oscd.cube.Decomposition}. <em>Unrolling</em> replaces a chain by its rotations, and
 * <em>rolling up</em> undoes that.
 */
@Internal
@NullMarked
package org.oscd.necklace;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
