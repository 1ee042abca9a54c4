/**
 * The best families that oscd has found, and what products make of them. {@link
 * org.oscd.catalogue.Catalogue} delivers families, and {@link org.oscd.catalogue.Knowledge} says
 * which exist.
 */
@NullMarked
package org.oscd.catalogue;

import org.jspecify.annotations.NullMarked;
