/**
 * Products of families, and the move of the empty set that makes almost-orthogonal SCDs orthogonal.
 * Both can name the chain through one set without building the cube. The terms and the proofs are
 * in docs/products.md.
 */
@Internal
@NullMarked
package org.oscd.product;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
