/**
 * What a search engine is given, and what it gives back. Start at {@link org.oscd.engine.Searcher}.
 */
@Internal
@NullMarked
package org.oscd.engine;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
