/** The product rule and the move of the empty set, which work set by set. */
@Internal
@NullMarked
package org.oscd.product;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
