/**
 * The method of the paper's sections 3 and 4: one formula on the necklace poset, then unrolling.
 */
@Internal
@NullMarked
package org.oscd.engine.paper;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
