/** Permutations of the cube, the groups that they generate, and the orbits of those groups. */
@Internal
@NullMarked
package org.oscd.symmetry;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
