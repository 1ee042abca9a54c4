/** Reading text and writing files, whatever they hold. */
@Internal
@NullMarked
package org.oscd.io;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
