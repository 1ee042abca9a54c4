/** Solves a layer as one small SAT formula. This is the engine that users know as "layered". */
@Internal
@NullMarked
package org.oscd.engine.layer.sat;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
