/** JMH benchmarks, and the reports made from them. */
@Internal
@NullMarked
package org.oscd.benchmarks;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
