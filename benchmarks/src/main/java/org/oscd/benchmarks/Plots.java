package org.oscd.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.oscd.draw.Picture;
import org.oscd.draw.Picture.Anchor;
import org.oscd.draw.Picture.Pen;
import org.oscd.draw.Svg;

/** Cactus and scatter plots of solver times, on logarithmic axes that fit the samples. */
final class Plots {
  private static final double LEFT = 80;
  private static final double TOP = 44;
  private static final double SIDE = 360;
  private static final double BOTTOM = TOP + SIDE;
  private static final int FONT = 10;

  /** An unsolved run lies this far beyond the last decade. */
  private static final double BEYOND = 20;

  private final List<Sample> samples;
  private final String noun;
  private final int lowest;
  private final int decades;

  /** The noun says in the plural what a sample is. */
  Plots(List<Sample> samples, String noun) {
    this.samples = samples;
    this.noun = noun;
    double[] powers = samples.stream().filter(Sample::isSolved).mapToDouble(Plots::power).toArray();
    lowest = (int) Math.floor(Arrays.stream(powers).min().orElse(0));
    decades = Math.max(1, (int) Math.ceil(Arrays.stream(powers).max().orElse(0)) - lowest);
  }

  /**
   * Writes cactus.svg, and scatter.svg, scatter-3.svg, ... for the first solver against the rest.
   */
  void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve("cactus.svg"), Svg.of(cactus()));
    List<String> solvers =
        samples.stream().map(Sample::solver).filter(name -> !name.isEmpty()).distinct().toList();
    for (int k = 1; k < solvers.size(); k++) {
      Files.writeString(
          folder.resolve(k == 1 ? "scatter.svg" : "scatter-" + (k + 1) + ".svg"),
          Svg.of(scatter(solvers.get(0), solvers.get(k))));
    }
  }

  Picture cactus() {
    Map<String, List<Sample>> methods = Markdown.groups(samples, Sample::method);
    int most = methods.values().stream().mapToInt(List::size).max().orElse(1);
    int longest = methods.keySet().stream().mapToInt(String::length).max().orElse(0);
    Picture picture =
        new Picture(
            LEFT + SIDE + 80 + Picture.textWidth(longest, FONT),
            TOP + Math.max(SIDE + 50, 18 * methods.size()));
    boolean mixed = samples.stream().anyMatch(sample -> sample.solver().isEmpty());
    timeAxis(
        picture, "Seconds in the solver" + (mixed ? " (with no solver, of the whole search)" : ""));
    for (int count = 0; count <= most; count += 1 + most / 13) {
      picture.label(LEFT + SIDE * count / most, BOTTOM + 12, "" + count, FONT, Anchor.MIDDLE);
    }
    picture.label(
        LEFT + SIDE / 2, BOTTOM + 32, "Number of " + noun + " solved", FONT, Anchor.MIDDLE);
    int index = 0;
    for (Map.Entry<String, List<Sample>> method : methods.entrySet()) {
      Pen pen = Pen.of(index);
      double[] heights =
          method.getValue().stream()
              .filter(Sample::isSolved)
              .mapToDouble(this::place)
              .sorted()
              .toArray();
      for (int k = 1; k < heights.length; k++) {
        picture.line(
            LEFT + SIDE * k / most,
            BOTTOM - heights[k - 1],
            LEFT + SIDE * (k + 1) / most,
            BOTTOM - heights[k],
            pen);
      }
      // Many dots would hide the lines.
      for (int k = most <= 40 ? 0 : Math.max(0, heights.length - 1); k < heights.length; k++) {
        picture.dot(LEFT + SIDE * (k + 1) / most, BOTTOM - heights[k], false);
      }
      double y = TOP + 18 * index++;
      picture.line(LEFT + SIDE + 20, y, LEFT + SIDE + 60, y, pen);
      picture.label(LEFT + SIDE + 66, y, method.getKey(), FONT, Anchor.START);
    }
    return picture;
  }

  Picture scatter(String across, String up) {
    Picture picture =
        new Picture(
            LEFT
                + Math.max(
                    SIDE + 80,
                    Picture.textWidth(24 + Math.max(across.length(), up.length()), FONT)),
            BOTTOM + 50);
    timeAxis(picture, "Seconds in " + up);
    for (int decade = 0; decade <= decades; decade++) {
      double x = LEFT + SIDE * decade / decades;
      picture.line(x, TOP, x, BOTTOM, decade == 0 ? Pen.PLAIN : Pen.FAINT);
      picture.label(x, BOTTOM + 12, tick(decade), FONT, Anchor.MIDDLE);
    }
    picture.line(LEFT, BOTTOM, LEFT + SIDE, TOP, Pen.PLAIN);
    picture.label(LEFT, BOTTOM + 32, "Seconds in " + across, FONT, Anchor.START);
    picture.label(LEFT - 6, TOP - BEYOND + 4, "unsolved", FONT, Anchor.END);
    picture.label(LEFT + SIDE + BEYOND, BOTTOM + 12, "unsolved", FONT, Anchor.START);
    for (List<Sample> same :
        Markdown.groups(samples, each -> each.row() + " " + each.engine() + " " + each.seed())
            .values()) {
      Map<String, List<Sample>> bySolver = Markdown.groups(same, Sample::solver);
      for (Sample x : bySolver.getOrDefault(across, List.of())) {
        for (Sample y : bySolver.getOrDefault(up, List.of())) {
          picture.dot(LEFT + place(x), BOTTOM - place(y), x.isSolved() && y.isSolved());
        }
      }
    }
    return picture;
  }

  private void timeAxis(Picture picture, String title) {
    picture.label(6, 10, title, FONT, Anchor.START);
    for (int decade = 0; decade <= decades; decade++) {
      double y = BOTTOM - SIDE * decade / decades;
      picture.line(LEFT, y, LEFT + SIDE, y, decade == 0 ? Pen.PLAIN : Pen.FAINT);
      picture.label(LEFT - 6, y, tick(decade), FONT, Anchor.END);
    }
  }

  private String tick(int decade) {
    return BigDecimal.ONE.scaleByPowerOfTen(lowest + decade).toPlainString();
  }

  private double place(Sample sample) {
    return sample.isSolved() ? SIDE * (power(sample) - lowest) / decades : SIDE + BEYOND;
  }

  private static double power(Sample sample) {
    return Math.log10(Math.max(1e-4, sample.comparedSeconds()));
  }
}
