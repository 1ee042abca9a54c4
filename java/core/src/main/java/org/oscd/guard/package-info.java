/** Refusals and last checks that several packages share. */
@Internal
@NullMarked
package org.oscd.guard;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
