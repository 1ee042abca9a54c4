/** Families that need no search: the classical SCDs, products, and moving the empty set. */
@NullMarked
package org.oscd.construct;

import org.jspecify.annotations.NullMarked;
