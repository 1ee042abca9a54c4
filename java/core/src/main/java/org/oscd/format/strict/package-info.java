/**
 * Readers for exactly the formats that oscd writes. They guess nothing, and a verdict on such a
 * file rests on them.
 */
@Internal
@NullMarked
package org.oscd.format.strict;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
