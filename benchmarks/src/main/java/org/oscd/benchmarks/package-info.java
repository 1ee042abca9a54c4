/**
 * The benchmarks behind {@code benchmarks/run}.
 *
 * <p>The commands {@code table}, {@code replay} and {@code large} share one design. A {@link
 * JobRunner} turns its options into a list of {@link Job}s, and measures them one by one, each in a
 * process of its own. The {@link Sample}s of a job go into a {@link RunFolder} as soon as they are
 * known. A {@link Report} is made from folders alone, so it is the same whether the jobs ran at one
 * go, with stops in between, or on many machines.
 */
@Internal
@NullMarked
package org.oscd.benchmarks;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
