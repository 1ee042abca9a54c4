/** What every engine works with: its settings, its progress, its solver and the way to stop it. */
@Internal
@NullMarked
package org.oscd.engine;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
