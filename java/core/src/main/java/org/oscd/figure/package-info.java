/** Pictures of families and of the necklace poset. Start at {@link org.oscd.figure.Figure}. */
@NullMarked
package org.oscd.figure;

import org.jspecify.annotations.NullMarked;
