/** The symmetries that a layer engine can impose on the family that it grows. */
@Internal
@NullMarked
package org.oscd.engine.layer.imposed;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
