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
    List<List<String>> cells = new ArrayList<>(body);
    cells.add(0, List.of(heading.split(" \\| ", -1)));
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
                    Locale.ROOT,
                    " %" + (column < textColumns ? "-" : "") + width + "s |",
                    texts.get(k)));
      }
    }
    return String.join("\n", lines) + "\n";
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
