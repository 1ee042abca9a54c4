/**
 * The bipartite graph of one member in one layer, and the chains that follow from a matching of it.
 * Start at {@link org.oscd.engine.layer.graph.Graph}.
 */
@Internal
@NullMarked
package org.oscd.engine.layer.graph;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
