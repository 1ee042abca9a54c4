/** The checks that a family is what it claims, written from the definitions alone. */
@NullMarked
package org.oscd.verify;

import org.jspecify.annotations.NullMarked;
