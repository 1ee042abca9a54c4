/** Propositional formulas, and the files that solvers exchange. */
@Internal
@NullMarked
package org.oscd.cnf;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
