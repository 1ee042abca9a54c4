/** The matching engine: members complete their matchings in turn, and negotiate over claims. */
@Internal
@NullMarked
package org.oscd.engine.layer.matching;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
