/** Lists of shapes, and their output as SVG or TikZ. Nothing here knows what it shows. */
@Internal
@NullMarked
package org.oscd.draw;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
