/** What is known for each n and kind: the finds, their products, and the upper bounds. */
@Internal
@NullMarked
package org.oscd.known;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
