/** Searching for families. Start at {@link org.oscd.search.Search}. */
@NullMarked
package org.oscd.search;

import org.jspecify.annotations.NullMarked;
