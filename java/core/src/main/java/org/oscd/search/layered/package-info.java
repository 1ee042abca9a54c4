/** The layered engine: each layer is one small SAT formula. */
@Internal
@NullMarked
package org.oscd.search.layered;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
