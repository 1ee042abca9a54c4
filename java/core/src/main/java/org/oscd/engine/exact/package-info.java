/**
 * The exact engine. Its formulas describe the whole cube and have a model whenever a family exists,
 * so it is the one engine that can show that there is none. docs/methods.md has the arguments.
 *
 * <p>{@link org.oscd.engine.exact.ScdEncoding} is the formula for SCDs, and {@link
 * org.oscd.engine.exact.OrthogonalEncoding} the one for orthogonal decompositions. {@link
 * org.oscd.engine.exact.MiddleClasses} and its two helpers serve one hard case only, which is four
 * almost-orthogonal SCDs of Q_6.
 */
@Internal
@NullMarked
package org.oscd.engine.exact;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
