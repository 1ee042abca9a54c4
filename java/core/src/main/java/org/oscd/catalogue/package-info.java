/** The best families that oscd has found, and what products make of them. */
@NullMarked
package org.oscd.catalogue;

import org.jspecify.annotations.NullMarked;
