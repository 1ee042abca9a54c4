/** Reading and writing families. Start at {@link org.oscd.format.FamilyFiles}. */
@NullMarked
package org.oscd.format;

import org.jspecify.annotations.NullMarked;
