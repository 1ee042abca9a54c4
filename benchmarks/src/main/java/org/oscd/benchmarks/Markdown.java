package org.oscd.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Tables and numbers for reports, and the grouping that they are made from. */
final class Markdown {
  private Markdown() {}

  /**
   * Lines up a table.
   *
   * @param heading the names of the columns, with " | " between them
   * @param textColumns how many columns, from the left, hold text and not figures
   */
  static String table(String heading, int textColumns, List<List<String>> body) {
    List<String[]> cells = new ArrayList<>();
    cells.add(heading.split(" \\| ", -1));
    for (List<String> line : body) {
      cells.add(line.stream().map(text -> text.replace("|", "\\|")).toArray(String[]::new));
    }
    String[] dashes = new String[cells.get(0).length];
    StringJoiner format = new StringJoiner(" | ", "| ", " |\n");
    for (int column = 0; column < dashes.length; column++) {
      int width = 0;
      for (String[] line : cells) {
        width = Math.max(width, line[column].length());
      }
      dashes[column] = "-".repeat(width);
      format.add("%" + (column < textColumns ? -width : width) + "s");
    }
    cells.add(1, dashes);
    return cells.stream()
        .map(line -> String.format(Locale.ROOT, format.toString(), (Object[]) line))
        .collect(Collectors.joining());
  }

  /** Rounds to three significant digits, but keeps all digits before the point. */
  static String number(double value) {
    return value >= 1000
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String seconds(double seconds) {
    return number(Math.round(seconds * 1e4) / 1e4) + " s";
  }

  /** Returns the middle value or the mean of the two in the middle, and NaN if there is none. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Groups items by a key, in the order in which the keys first occur. */
  static <T, K> Map<K, List<T>> groups(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
