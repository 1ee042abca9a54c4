/**
 * Grows a family from the middle of the cube outwards, one layer at a time, and goes back where a
 * layer fails. Start at {@link org.oscd.engine.layer.LayerSearch}; docs/layers.md has a worked
 * example.
 */
@Internal
@NullMarked
package org.oscd.engine.layer;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
