package org.oscd.figure;

/** The room for a figure or a panel, in points. Either length may be infinite. */
record Page(double width, double height) {
  /** The text of LaTeX's article class, 345 by 550 points, less room for a caption of 3 lines. */
  static final Page TEXT = new Page(345, 500);

  /** For a picture that stands alone. */
  static final Page FREE = new Page(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Where the width is free, a panel still stops at this, which fits a laptop's screen. */
  private static final double WIDEST_PANEL = 720;

  /** Returns the room for each panel of a grid. */
  Page cell(int columns, int rows) {
    return new Page(
        Double.isInfinite(width) ? WIDEST_PANEL : share(width, columns), share(height, rows));
  }

  private static double share(double length, int parts) {
    return (length - (parts - 1) * Sheet.GUTTER) / parts;
  }
}
