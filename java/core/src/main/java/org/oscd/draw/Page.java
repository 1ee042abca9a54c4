package org.oscd.draw;

/** The room for one panel, in points. */
public record Page(double width, double height) {
  /** The text of LaTeX's article class, less room for a caption. */
  public static final Page TEXT = new Page(345, 500);

  /** For a picture that stands alone. */
  public static final Page FREE = new Page(720, Double.POSITIVE_INFINITY);
}
