package org.oscd.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Tables and numbers for reports. */
final class Markdown {
  private Markdown() {}

  /** Lines up a table whose first line is its heading, and whose first two columns are names. */
  static String table(List<List<String>> cells) {
    List<StringBuilder> lines =
        Stream.generate(() -> new StringBuilder("|")).limit(cells.size() + 1L).toList();
    for (int column = 0; column < cells.get(0).size(); column++) {
      List<String> texts = new ArrayList<>();
      for (List<String> line : cells) {
        texts.add(line.get(column).replace("|", "\\|"));
      }
      int width = texts.stream().mapToInt(String::length).max().orElseThrow();
      texts.add(1, "-".repeat(width));
      for (int k = 0; k < texts.size(); k++) {
        lines
            .get(k)
            .append(
                String.format(
                    Locale.ROOT, " %" + (column < 2 ? "-" : "") + width + "s |", texts.get(k)));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Writes three digits, or all before the point. */
  static String number(double value) {
    return value >= 1000
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** Returns the middle value or the mean of the two in the middle, and NaN if there is none. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static <T> Map<String, List<T>> groups(List<T> items, Function<T, String> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
