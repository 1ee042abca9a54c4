/**
 * What keeps the members of a family apart in one layer. Start at {@link
 * org.oscd.engine.layer.claim.Claims}.
 */
@Internal
@NullMarked
package org.oscd.engine.layer.claim;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
