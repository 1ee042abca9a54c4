/** Pictures, as lists of shapes that become SVG or TikZ. */
@Internal
@NullMarked
package org.oscd.draw;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
