/**
 * Growing all members from the middle of the cube outwards: the model of a layer that the layered
 * and the matching engine share, and the search that strings layers together.
 */
@Internal
@NullMarked
package org.oscd.engine.layer;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
