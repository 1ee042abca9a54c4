/**
 * The text that SAT solvers exchange: DIMACS formulas, incremental CNF, and solvers' answers. Only
 * oscd's own modules may use this package, and it may change at any time.
 */
@NullMarked
package org.oscd.ipasir.dimacs;

import org.jspecify.annotations.NullMarked;
