/** Rotations and necklaces, and rolling up and unrolling under them. */
@Internal
@NullMarked
package org.oscd.symmetry;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
