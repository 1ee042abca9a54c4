package org.oscd.draw;

import static org.oscd.draw.Picture.number;

import java.util.List;
import java.util.stream.Collectors;
import org.oscd.OscdException;

/** Writes a picture as TikZ, which needs no library and no package but tikz. */
public final class Tikz {
  /** TeX's lengths end at 16,383 points. */
  private static final double MAX_POINTS = 16_000;

  private Tikz() {}

  /** Returns a document whose one page is the picture. */
  public static String document(Picture picture) {
    return "\\documentclass{article}\n\\usepackage[paperwidth="
        + number(picture.width + 4)
        + "pt,paperheight="
        + number(picture.height + 4)
        + "pt,margin=1pt]{geometry}\n"
        + "\\usepackage{tikz}\n"
        + "\\pagestyle{empty}\n"
        + "\\begin{document}\\noindent\n"
        + picture(picture)
        + "\\end{document}\n";
  }

  /** Returns pictures to input, one below the other. TeX may break the page between them. */
  public static String stacked(List<Picture> pictures, int gap) {
    return pictures.stream()
        .map(Tikz::picture)
        .collect(
            Collectors.joining("\\par\n", "{\\centering\\lineskip=" + gap + "pt\n", "\\par}\n"));
  }

  private static String picture(Picture picture) {
    if (Math.max(picture.width, picture.height) > MAX_POINTS) {
      throw new OscdException("this picture is larger than a page of TeX can be; write it as .svg");
    }
    return "\\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt]\n\\useasboundingbox (0,0) rectangle "
        + point(picture.width, picture.height)
        + ";\n"
        + shapes(picture)
        + "\\end{tikzpicture}%\n";
  }

  private static String shapes(Picture picture) {
    return picture.shapes.stream().map(Tikz::shape).collect(Collectors.joining());
  }

  private static String shape(Picture.Shape shape) {
    if (shape instanceof Picture.Line line) {
      return line.points().stream()
          .map(at -> point(at.x(), at.y()))
          .collect(Collectors.joining(" -- ", "\\draw[" + style(line.pen()) + "] ", ";\n"));
    } else if (shape instanceof Picture.Box box) {
      String inside = ",fill=" + colour(box.fill()) + ",rounded corners=" + number(Picture.CORNER);
      String corner = point(box.x() - box.width() / 2, box.y() - box.height() / 2);
      String outline = corner + " rectangle +" + point(box.width(), box.height());
      return "\\draw[" + style(box.pen()) + inside + "pt] " + outline + ";\n";
    } else if (shape instanceof Picture.Part part) {
      String shift = point(part.x(), part.y());
      return "\\begin{scope}[shift={" + shift + "}]\n" + shapes(part.picture()) + "\\end{scope}\n";
    } else if (shape instanceof Picture.Dot dot) {
      String outline = point(dot.x(), dot.y()) + " circle (" + number(Picture.DOT_RADIUS) + "pt)";
      return "\\draw[fill=" + (dot.filled() ? "black" : "white") + "] " + outline + ";\n";
    }
    return label((Picture.Label) shape);
  }

  private static String label(Picture.Label label) {
    String anchor =
        switch (label.anchor()) {
          case START -> "west";
          case MIDDLE -> "center";
          case END -> "east";
        };
    String font = "\\fontsize{" + label.size() + "}{" + label.size() + "}\\ttfamily";
    String options = "anchor=" + anchor + (label.upright() ? ",rotate=90" : "") + ",font=" + font;
    String at = point(label.x(), label.y());
    return "\\node[" + options + "] at " + at + " {" + escape(label.text()) + "};\n";
  }

  private static String style(Picture.Pen pen) {
    StringBuilder style =
        new StringBuilder(
            "draw=" + colour(pen.colour()) + ",line width=" + number(pen.width()) + "pt");
    for (int i = 0; i < pen.dashes().size(); i++) {
      style
          .append(i == 0 ? ",dash pattern=" : " ")
          .append(i % 2 == 0 ? "on " : "off ")
          .append(pen.dashes().get(i))
          .append("pt");
    }
    return style.toString();
  }

  private static String colour(int rgb) {
    return "{rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + ((rgb >> 8) & 255)
        + ";blue,"
        + (rgb & 255)
        + "}";
  }

  private static String point(double x, double y) {
    return "(" + number(x) + "," + number(y) + ")";
  }

  /** Writes TeX's special characters by their codes, which in the typewriter font are ASCII's. */
  private static String escape(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c > '~'
                    ? "?"
                    : "\\{}$&#^_%~".indexOf(c) >= 0 ? "\\symbol{" + c + "}" : Character.toString(c))
        .collect(Collectors.joining());
  }
}
