/**
 * Solves a layer by matching algorithms and local search, with no SAT solver. Start at {@link
 * org.oscd.engine.layer.matching.MatchingLayerSolver}.
 */
@Internal
@NullMarked
package org.oscd.engine.layer.matching;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
