/**
 * Checks families against the definitions, and says why one fails. Start at {@link
 * org.oscd.verify.Verifier}.
 *
 * <p>Every family that oscd writes has passed this package, which uses no code of any search. To
 * convince yourself of its verdicts, read these classes in this order:
 *
 * <ol>
 *   <li>{@code Verifier} says which conditions make up each property.
 *   <li>{@code Folding} is the rotation of a rolled-up family, and {@code FoldedCube} says why it
 *       is then enough to look at one set of most orbits. For a family that is not rolled up, and
 *       for every n up to 14, the rotation does nothing and every set is looked at.
 *   <li>{@code Successors} checks that a member is a partition of the cube into chains, and notes
 *       where each chain goes on.
 *   <li>{@code SharedPairs} uses those notes to look for two members that share a pair of sets.
 *   <li>{@code ShortChainGraph} decides whether a family is good.
 * </ol>
 *
 * <p>The other classes describe a family or a fault, and decide nothing.
 */
@NullMarked
package org.oscd.verify;

import org.jspecify.annotations.NullMarked;
