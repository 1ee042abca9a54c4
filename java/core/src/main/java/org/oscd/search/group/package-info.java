/** The symmetries that the layer engines can impose on a family, and their orbits. */
@Internal
@NullMarked
package org.oscd.search.group;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
