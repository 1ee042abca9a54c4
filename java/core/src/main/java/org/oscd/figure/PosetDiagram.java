package org.oscd.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.oscd.draw.Picture;

/** A graded poset that is drawn once in each panel, with the chains of that panel's members. */
abstract class PosetDiagram implements Sheet.Subject {
  /** With fewer points than this for each node of a level, single chains cannot be followed. */
  private static final double LEAST_STEP = 4.5;

  /** The members of each panel. */
  private final List<List<Integer>> panels;

  PosetDiagram(List<List<Integer>> panels) {
    this.panels = panels;
  }

  /** Returns the nodes of each level from the bottom up. They are numbered from 0 without gaps. */
  abstract List<int[]> levels();

  abstract String label(int node);

  /** Draws the edges and then the nodes of one panel. */
  abstract void paint(Picture picture, Layout layout, List<Integer> members);

  @Override
  public Optional<Sheet> draw(Page page, int wantedColumns) {
    int columns = Math.min(wantedColumns, panels.size());
    Page cell = page.cell(columns, (panels.size() + columns - 1) / columns);
    List<int[]> levels = levels();
    if (columns > 1 && levels.stream().anyMatch(each -> each.length * LEAST_STEP > cell.width())) {
      return Optional.empty();
    }
    int pens = panels.get(0).size();
    // If the grid cannot fit the page, each row of panels may at least fit a page of its own.
    Layout layout =
        Stream.of(cell, page.cell(columns, 1), new Page(cell.width(), Page.FREE.height()))
            .flatMap(room -> Layout.fit(levels, this::label, pens, room).stream())
            .findFirst()
            .orElseThrow();
    List<Picture> pictures = new ArrayList<>();
    for (List<Integer> members : panels) {
      Picture picture = layout.panel(members);
      paint(picture, layout, members);
      pictures.add(picture);
    }
    return Optional.of(new Sheet(pictures, columns, layout.missingLabels(), layout.squeeze()));
  }
}
