/**
 * Running other programs so that nothing of them is left behind, and measuring them. Only the
 * bridge and oscd's benchmarks use this package, and it may change at any time.
 */
@NullMarked
package org.oscd.ipasir.process;

import org.jspecify.annotations.NullMarked;
