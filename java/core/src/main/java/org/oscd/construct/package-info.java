/**
 * Families that need no search: the classical SCDs, unrolled SCDs of the necklace poset, products,
 * and orthogonal decompositions made from almost-orthogonal SCDs.
 */
@NullMarked
package org.oscd.construct;

import org.jspecify.annotations.NullMarked;
