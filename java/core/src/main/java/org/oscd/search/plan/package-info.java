/** Picks the engine for a search, and sets it up. */
@Internal
@NullMarked
package org.oscd.search.plan;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
