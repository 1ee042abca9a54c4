package org.oscd.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.oscd.draw.Picture;

/**
 * Panels of one width in a grid, which is filled row by row.
 *
 * @param columns at most as many as there are panels
 * @param missingLabels how many nodes of each panel had no room for their labels
 * @param squeeze how far type or spacing had to shrink, for comparing sheets of one figure
 */
record Sheet(List<Picture> panels, int columns, int missingLabels, int squeeze) {
  /** The space between panels, in points. */
  static final int GUTTER = 10;

  /** No more columns are tried, as each try draws every panel. */
  private static final int MOST_COLUMNS = 16;

  /** Something that can be drawn in a grid. */
  interface Subject {
    /** Draws it in so many columns, unless these would be too narrow. It may be too tall. */
    Optional<Sheet> draw(Page page, int columns);
  }

  /**
   * Tries each number of columns. A sheet that fits the page is best, then one that has its labels,
   * then one that is not squeezed, and last the one that is nearest to a square.
   */
  static Optional<Sheet> best(Subject subject, Page page) {
    List<Sheet> sheets = new ArrayList<>();
    for (int columns = 1; columns <= MOST_COLUMNS; columns++) {
      Optional<Sheet> sheet = subject.draw(page, columns);
      sheet.ifPresent(sheets::add);
      if (sheet.isEmpty() || sheet.get().panels.size() <= columns) {
        break;
      }
    }
    return sheets.stream()
        .min(
            Comparator.comparing((Sheet sheet) -> sheet.excess(page) > 0)
                .thenComparingInt(Sheet::missingLabels)
                .thenComparingInt(Sheet::squeeze)
                .thenComparingDouble(sheet -> Math.max(sheet.width(), sheet.height())));
  }

  /** Returns by how many points it is taller than a page, or 0. */
  int excess(Page page) {
    return (int) Math.round(Math.max(0, height() - page.height()));
  }

  double width() {
    return columns * (panels.get(0).width + GUTTER) - GUTTER;
  }

  double height() {
    return rows().stream().mapToDouble(row -> row.height + GUTTER).sum() - GUTTER;
  }

  /** Returns each row of the grid as one picture. */
  List<Picture> rows() {
    List<Picture> rows = new ArrayList<>();
    for (int first = 0; first < panels.size(); first += columns) {
      List<Picture> inRow = panels.subList(first, first + Math.min(columns, panels.size() - first));
      Picture row =
          new Picture(width(), inRow.stream().mapToDouble(each -> each.height).max().orElseThrow());
      for (int k = 0; k < inRow.size(); k++) {
        row.place(k * (inRow.get(k).width + GUTTER), 0, inRow.get(k));
      }
      rows.add(row);
    }
    return rows;
  }

  /** Returns the whole grid as one picture. */
  Picture whole() {
    Picture whole = new Picture(width(), height());
    double top = 0;
    for (Picture row : rows()) {
      whole.place(0, top, row);
      top += row.height + GUTTER;
    }
    return whole;
  }
}
