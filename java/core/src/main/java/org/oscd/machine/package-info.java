/** The memory and the cores that work may use. */
@Internal
@NullMarked
package org.oscd.machine;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
