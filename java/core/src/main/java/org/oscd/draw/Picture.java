package org.oscd.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A list of shapes, of which later ones cover earlier ones. Units are points, and y grows
 * downwards.
 */
public final class Picture {
  /** Which point of a label's text is put at the given position. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A colour as 0xRRGGBB, a width, and the lengths of dashes and gaps in turn. */
  public record Pen(int colour, double width, List<Integer> dashes) {
    public static final Pen FAINT = new Pen(0xcccccc, 0.4, List.of());
    public static final Pen THIN = new Pen(0x777777, 0.4, List.of());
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
      return new Pen(COLOURS[member % COLOURS.length], 1.4, DASHES.get(member % DASHES.size()));
    }

    /** Returns a member's pen without its dashes. */
    public static Pen solid(int member) {
      return new Pen(of(member).colour, of(member).width, List.of());
    }
  }

  public sealed interface Shape {}

  public record Point(double x, double y) {}

  public record Line(List<Point> points, Pen pen) implements Shape {}

  /** A rounded rectangle about a centre, filled with a colour. */
  public record Box(double x, double y, double width, double height, Pen pen, int fill)
      implements Shape {}

  public record Part(double x, double y, Picture picture) implements Shape {}

  public record Dot(double x, double y, boolean filled) implements Shape {}

  /** An upright label reads from the bottom up. */
  public record Label(double x, double y, String text, int size, Anchor anchor, boolean upright)
      implements Shape {}

  static final double DOT_RADIUS = 2.2;
  static final double CORNER = 1.5;

  public final double width;
  public final double height;
  public final List<Shape> shapes = new ArrayList<>();

  public Picture(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** Adds another picture, with its top left corner at a point. */
  public void place(double x, double y, Picture part) {
    shapes.add(new Part(x, y, part));
  }

  /** Returns a bound on the width of a label. Common monospaced fonts are 0.5 to 0.6 em wide. */
  public static double textWidth(int characters, int size) {
    return 0.61 * characters * size;
  }

  public void line(double x1, double y1, double x2, double y2, Pen pen) {
    path(List.of(new Point(x1, y1), new Point(x2, y2)), pen);
  }

  public void path(List<Point> points, Pen pen) {
    shapes.add(new Line(points, pen));
  }

  public void box(double x, double y, double width, double height, Pen pen, int fill) {
    shapes.add(new Box(x, y, width, height, pen, fill));
  }

  public void dot(double x, double y, boolean filled) {
    shapes.add(new Dot(x, y, filled));
  }

  public void label(double x, double y, String text, int size, Anchor anchor) {
    shapes.add(new Label(x, y, text.replaceAll("\\p{Cc}", " "), size, anchor, false));
  }

  public void centredLabel(double x, double y, String text, int size, boolean upright) {
    shapes.add(new Label(x, y, text, size, Anchor.MIDDLE, upright));
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).stripTrailingZeros().toPlainString();
  }
}
