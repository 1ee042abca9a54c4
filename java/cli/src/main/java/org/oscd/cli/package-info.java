/** The oscd command: argument parsing and printing only. */
@NullMarked
package org.oscd.cli;

import org.jspecify.annotations.NullMarked;
