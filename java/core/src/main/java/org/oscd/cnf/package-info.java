/** Propositional formulas in memory, and their way to and from files. */
@Internal
@NullMarked
package org.oscd.cnf;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
