/** The layered engine: each layer is one small SAT formula. */
@Internal
@NullMarked
package org.oscd.engine.layer.sat;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
