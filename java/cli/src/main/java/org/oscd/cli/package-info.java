/** The oscd command: argument parsing and printing only. */
@Internal
@NullMarked
package org.oscd.cli;

import org.jspecify.annotations.NullMarked;
import org.oscd.Internal;
