/**
 * Formulas for the whole cube, which have a model whenever a family exists. The arguments for that
 * are in docs/methods.md.
 */
@Internal
@NullMarked
package org.oscd.engine.exact;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
