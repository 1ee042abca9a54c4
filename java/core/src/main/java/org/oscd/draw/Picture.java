package org.oscd.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Shapes in painting order. Units are points, and y grows downwards. */
public final class Picture {
  /** Where a label's position is within its text. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A colour as 0xRRGGBB, a width, and the lengths of dashes and gaps in turn. */
  public record Pen(int colour, double width, List<Integer> dashes) {
    public static final Pen FAINT = new Pen(0xd8d8d8, 0.6, List.of());
    public static final Pen PLAIN = new Pen(0x444444, 0.8, List.of());

    /** Okabe and Ito's colours, which most colour-blind readers tell apart. */
    private static final int[] COLOURS = {
      0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
    };

    private static final List<List<Integer>> DASHES =
        List.of(
            List.of(),
            List.of(7, 3),
            List.of(2, 2),
            List.of(8, 2, 2, 2),
            List.of(4, 4),
            List.of(12, 4),
            List.of(6, 2, 2, 2, 2, 2),
            List.of(1, 4));

    /** Returns the pen that tells a member apart, in colour and in black and white. */
    public static Pen of(int member) {
      return new Pen(COLOURS[member % COLOURS.length], 1.8, DASHES.get(member % DASHES.size()));
    }
  }

  sealed interface Shape {}

  record Line(double x1, double y1, double x2, double y2, Pen pen) implements Shape {}

  record Dot(double x, double y, boolean filled) implements Shape {}

  /** A boxed label hides what is behind it. */
  record Label(double x, double y, String text, int size, Anchor anchor, boolean boxed)
      implements Shape {}

  static final double DOT_RADIUS = 2.6;

  final double width;
  final double height;
  final List<Shape> shapes = new ArrayList<>();

  public Picture(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** Returns the width of a label, whose font has fixed pitch. */
  public static double textWidth(int characters, int size) {
    return 0.61 * characters * size;
  }

  public void line(double x1, double y1, double x2, double y2, Pen pen) {
    shapes.add(new Line(x1, y1, x2, y2, pen));
  }

  public void dot(double x, double y, boolean filled) {
    shapes.add(new Dot(x, y, filled));
  }

  public void label(double x, double y, String text, int size, Anchor anchor) {
    shapes.add(new Label(x, y, text.replaceAll("\\p{Cc}", " "), size, anchor, false));
  }

  void boxedLabel(double x, double y, String text, int size) {
    shapes.add(new Label(x, y, text, size, Anchor.MIDDLE, true));
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).stripTrailingZeros().toPlainString();
  }
}
