/** Whether families of SCDs are the same up to renaming, complementing and reordering. */
@NullMarked
package org.oscd.compare;

import org.jspecify.annotations.NullMarked;
