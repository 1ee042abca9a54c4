package org.oscd.figure;

/**
 * A figure that has been drawn.
 *
 * @param text the SVG, TikZ or LaTeX code
 * @param excessHeight by how many points it is taller than it should be, or 0 if it fits
 * @param missingLabels how many sets or necklaces of each panel had no room for their labels
 */
public record Drawing(String text, int excessHeight, int missingLabels) {}
