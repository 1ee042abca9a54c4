/** The paper's necklace poset, and rolling chains up into it and unrolling them again. */
@Internal
@NullMarked
package org.oscd.necklace;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
