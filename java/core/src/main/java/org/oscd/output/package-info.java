/** Writing files so that a failure loses nothing, and so that a name tells what a file holds. */
@NullMarked
package org.oscd.output;

import org.jspecify.annotations.NullMarked;
