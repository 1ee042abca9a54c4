package org.oscd.benchmarks;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.oscd.draw.Picture;

/** For each method, how many searches it solved within a time, on a logarithmic time axis. */
final class CactusPlot {
  private static final double LEFT = 70;
  private static final double TOP = 20;
  private static final double WIDTH = 420;
  private static final double HEIGHT = 300;
  private static final int LOWEST_POWER = -2;

  private CactusPlot() {}

  static Picture of(List<Sample> samples, Duration limit) {
    Map<String, List<Sample>> methods = TableReport.groups(samples, Sample::method);
    int most = methods.values().stream().mapToInt(List::size).max().orElse(1);
    int longestName = methods.keySet().stream().mapToInt(String::length).max().orElse(0);
    int decades =
        Math.max(1, (int) Math.ceil(Math.log10(limit.toMillis() / 1000.0)) - LOWEST_POWER);
    Picture picture =
        new Picture(
            LEFT + WIDTH + 80 + Picture.textWidth(longestName, 10),
            TOP + Math.max(HEIGHT + 50, 18 * methods.size()));
    for (int decade = 0; decade <= decades; decade++) {
      double y = TOP + HEIGHT * (decades - decade) / decades;
      picture.line(LEFT, y, LEFT + WIDTH, y, decade == 0 ? Picture.Pen.PLAIN : Picture.Pen.FAINT);
      picture.label(
          LEFT - 6,
          y,
          BigDecimal.ONE.scaleByPowerOfTen(decade + LOWEST_POWER).toPlainString() + " s",
          10,
          Picture.Anchor.END);
    }
    for (int count = 0; count <= most; count += 1 + most / 16) {
      picture.label(
          LEFT + WIDTH * count / most, TOP + HEIGHT + 12, "" + count, 10, Picture.Anchor.MIDDLE);
    }
    picture.label(
        LEFT + WIDTH / 2,
        TOP + HEIGHT + 32,
        "searches solved within that time each",
        10,
        Picture.Anchor.MIDDLE);
    int index = 0;
    for (Map.Entry<String, List<Sample>> method : methods.entrySet()) {
      Picture.Pen pen = Picture.Pen.of(index);
      double[] ys =
          method.getValue().stream()
              .filter(Sample::isSolved)
              .mapToDouble(Sample::seconds)
              .sorted()
              .map(
                  seconds ->
                      TOP
                          + HEIGHT
                              * (1 - Math.max(0, Math.log10(seconds) - LOWEST_POWER) / decades))
              .toArray();
      for (int k = 1; k < ys.length; k++) {
        picture.line(LEFT + WIDTH * k / most, ys[k - 1], LEFT + WIDTH * (k + 1) / most, ys[k], pen);
      }
      for (int k = 0; k < ys.length; k++) {
        picture.dot(LEFT + WIDTH * (k + 1) / most, ys[k], false);
      }
      double y = TOP + 18 * index++;
      picture.line(LEFT + WIDTH + 20, y, LEFT + WIDTH + 60, y, pen);
      picture.label(LEFT + WIDTH + 66, y, method.getKey(), 10, Picture.Anchor.START);
    }
    return picture;
  }
}
