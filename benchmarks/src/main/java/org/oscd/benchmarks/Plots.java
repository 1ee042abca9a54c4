package org.oscd.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.oscd.draw.Picture;
import org.oscd.draw.Picture.Anchor;
import org.oscd.draw.Picture.Pen;
import org.oscd.draw.Picture.Point;
import org.oscd.draw.Svg;

/**
 * Cactus and scatter plots of solver times. A time axis is logarithmic, and runs from a power of
 * ten below the shortest time up to the time limit.
 */
final class Plots {
  private static final double LEFT = 80;
  private static final double TOP = 52;
  private static final double SIDE = 360;
  private static final double BOTTOM = TOP + SIDE;
  private static final int FONT = 10;
  private static final double LEGEND_LINE = 18;

  /** In a scatter plot, an unsolved run lies this far beyond the time limit. */
  private static final double BEYOND = 20;

  /** A curve gets about this many markers at most, as more would hide the lines. */
  private static final int MARKERS = 40;

  /** Shorter times are drawn as this. */
  private static final double LEAST_SECONDS = 1e-4;

  private static final Pen LIMIT = new Pen(0x444444, 0.8, List.of(4, 3));

  private final Scores scores;
  private final String noun;

  /** The ends of a time axis, as powers of ten. */
  private final int lowest;

  private final double highest;

  /** The noun says in the plural what a sample is. */
  Plots(Scores scores, String noun) {
    this.scores = scores;
    this.noun = noun;
    highest = Math.log10(scores.limit());
    double least =
        scores.methods().stream()
            .flatMap(List::stream)
            .filter(Sample::isSolved)
            .mapToDouble(Plots::power)
            .reduce(highest - 1, Math::min);
    lowest = (int) Math.floor(least);
  }

  /**
   * Writes cactus.svg, and scatter.svg, scatter-3.svg, ... for the first solver against the second,
   * the third and so on. It returns the Markdown that shows them.
   */
  String writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve("cactus.svg"), Svg.of(cactus()));
    StringBuilder shown = new StringBuilder("\n![Cactus plot](cactus.svg)\n");
    List<String> solvers =
        scores.rivals().stream()
            .flatMap(List::stream)
            .map(runs -> runs.get(0).job().solver())
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    for (int k = 1; k < solvers.size(); k++) {
      String name = k == 1 ? "scatter.svg" : "scatter-" + (k + 1) + ".svg";
      Files.writeString(folder.resolve(name), Svg.of(scatter(solvers.get(0), solvers.get(k))));
      shown.append("![Scatter plot " + k + "](" + name + ")\n");
    }
    return shown.toString();
  }

  /** Draws each method's times in rising order, so the curve of a better method lies lower. */
  Picture cactus() {
    List<List<Sample>> methods = List.copyOf(scores.methods());
    int cases = methods.isEmpty() ? 1 : methods.get(0).size();
    List<Job> jobs = methods.stream().map(runs -> runs.get(0).job()).toList();
    int longest = jobs.stream().mapToInt(job -> job.method().length()).max().orElse(0);
    Picture picture =
        new Picture(
            LEFT + SIDE + 80 + Picture.textWidth(longest, FONT),
            TOP + Math.max(SIDE + 50, LEGEND_LINE * methods.size()));
    boolean mixed = jobs.stream().anyMatch(job -> job.solver().isEmpty());
    timeAxis(
        picture, "Seconds in the solver" + (mixed ? " (with no solver, of the whole search)" : ""));
    for (int count = 0; count <= cases; count += step(cases)) {
      picture.label(LEFT + SIDE * count / cases, BOTTOM + 12, "" + count, FONT, Anchor.MIDDLE);
    }
    String title = "Number of " + noun + " solved, of " + (methods.isEmpty() ? 0 : cases);
    picture.label(LEFT + SIDE / 2, BOTTOM + 32, title, FONT, Anchor.MIDDLE);
    // The last are drawn first, so that a virtual best solver does not hide the real one.
    for (int method = methods.size() - 1; method >= 0; method--) {
      double[] heights =
          methods.get(method).stream()
              .filter(Sample::isSolved)
              .mapToDouble(this::place)
              .sorted()
              .toArray();
      List<Point> curve =
          IntStream.range(0, heights.length)
              .mapToObj(k -> new Point(LEFT + SIDE * (k + 1) / cases, BOTTOM - heights[k]))
              .toList();
      picture.path(curve, Pen.of(method));
      for (int k = curve.size() - 1; k >= 0; k -= 1 + cases / MARKERS) {
        mark(picture, curve.get(k), method);
      }
      double y = TOP + LEGEND_LINE * method;
      picture.line(LEFT + SIDE + 20, y, LEFT + SIDE + 60, y, Pen.of(method));
      mark(picture, new Point(LEFT + SIDE + 40, y), method);
      picture.label(LEFT + SIDE + 66, y, jobs.get(method).method(), FONT, Anchor.START);
    }
    return picture;
  }

  /** Draws a dot for each question. It is above the diagonal if the first solver was faster. */
  Picture scatter(String across, String up) {
    double titles = Picture.textWidth(24 + Math.max(across.length(), up.length()), FONT);
    Picture picture = new Picture(LEFT + Math.max(SIDE + 80, titles), BOTTOM + 50);
    timeAxis(picture, "Seconds in " + up);
    for (int power = lowest; hasTick(power); power++) {
      double x = LEFT + place(power);
      picture.line(x, TOP, x, BOTTOM, power == lowest ? Pen.PLAIN : Pen.FAINT);
      picture.label(x, BOTTOM + 12, tick(power), FONT, Anchor.MIDDLE);
    }
    picture.line(LEFT + SIDE, TOP, LEFT + SIDE, BOTTOM, LIMIT);
    picture.line(LEFT, BOTTOM, LEFT + SIDE, TOP, Pen.PLAIN);
    picture.label(LEFT + SIDE / 2, BOTTOM + 32, "Seconds in " + across, FONT, Anchor.MIDDLE);
    picture.label(LEFT - 6, TOP - BEYOND, "unsolved", FONT, Anchor.END);
    picture.label(LEFT + SIDE + BEYOND - 8, BOTTOM + 12, "unsolved", FONT, Anchor.START);
    List<Sample> all = scores.methods().stream().flatMap(List::stream).toList();
    Map<Job, List<Sample>> byJob = Markdown.groups(all, Sample::job);
    for (Sample x : all) {
      if (x.job().solver().equals(across)) {
        for (Sample y : byJob.getOrDefault(x.job().by(up), List.of())) {
          picture.dot(LEFT + place(x), BOTTOM - place(y), x.isSolved() && y.isSolved());
        }
      }
    }
    return picture;
  }

  /** Draws a method's marker: a triangle, square, diamond, cross and so on, in its colour. */
  private static void mark(Picture picture, Point centre, int method) {
    // A marker joins corners that are evenly spaced on a circle. These are how many there are, the
    // angle of the first from straight up, and whether each is joined to the centre instead.
    int shape = method % 8;
    int corners = new int[] {3, 4, 4, 4, 3, 4, 12, 6}[shape];
    int firstAngle = new int[] {0, 45, 45, 0, 180, 0, 0, 0}[shape];
    boolean spokes = shape == 2 || shape == 5 || shape == 7;
    List<Point> points = new ArrayList<>();
    for (int k = 0; k <= corners; k++) {
      double angle = Math.toRadians(firstAngle + 360.0 * k / corners);
      points.add(new Point(centre.x() + 4 * Math.sin(angle), centre.y() - 4 * Math.cos(angle)));
      if (spokes) {
        points.add(centre);
      }
    }
    picture.path(points, new Pen(Pen.of(method).colour(), 1, List.of()));
  }

  private void timeAxis(Picture picture, String title) {
    picture.label(6, 10, title, FONT, Anchor.START);
    for (int power = lowest; hasTick(power); power++) {
      double y = BOTTOM - place(power);
      picture.line(LEFT, y, LEFT + SIDE, y, power == lowest ? Pen.PLAIN : Pen.FAINT);
      picture.label(LEFT - 6, y, tick(power), FONT, Anchor.END);
    }
    picture.line(LEFT, TOP, LEFT + SIDE, TOP, LIMIT);
    picture.label(LEFT - 6, TOP, "limit " + Markdown.number(scores.limit()), FONT, Anchor.END);
  }

  /** Says whether a power of ten is far enough below the limit for both to have a label. */
  private boolean hasTick(int power) {
    return place(power) <= SIDE - FONT;
  }

  /** Returns the least of 1, 2, 5, 10, 20, ... that cuts a count into at most ten steps. */
  private static int step(int count) {
    for (int power = 1; ; power *= 10) {
      for (int step : new int[] {power, 2 * power, 5 * power}) {
        if (count <= 10 * step) {
          return step;
        }
      }
    }
  }

  private static String tick(int power) {
    return BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
  }

  private double place(Sample sample) {
    return sample.isSolved() ? Math.min(SIDE, place(power(sample))) : SIDE + BEYOND;
  }

  private double place(double power) {
    return SIDE * (power - lowest) / (highest - lowest);
  }

  private static double power(Sample sample) {
    return Math.log10(Math.max(LEAST_SECONDS, sample.comparedSeconds()));
  }
}
