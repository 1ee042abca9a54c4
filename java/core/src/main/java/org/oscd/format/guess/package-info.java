/**
 * Reads families as people and other programs write them. It runs only for a file that the strict
 * readers have refused. Start at {@link org.oscd.format.guess.Guesser}.
 *
 * <p>{@code Outline} turns the text into nested lists of words, by the patterns in {@code Token}.
 * Each {@code Notation} for a set then gives a {@code Reading} of those lists, or does not fit.
 * {@code Choice} takes one of the readings, mostly by which of them makes up a whole cube.
 */
@Internal
@NullMarked
package org.oscd.format.guess;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
