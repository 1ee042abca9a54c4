/** Incremental SAT solvers from Java. Start at {@link org.oscd.ipasir.SolverLibrary}. */
@NullMarked
package org.oscd.ipasir;

import org.jspecify.annotations.NullMarked;
