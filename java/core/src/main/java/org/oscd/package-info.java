/** What all of the library shares: its exception, and the mark of what is not API. */
@NullMarked
package org.oscd;

import org.jspecify.annotations.NullMarked;
