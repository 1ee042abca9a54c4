package org.oscd.cli;

import java.util.List;
import java.util.OptionalInt;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Entry;
import org.oscd.catalogue.Knowledge;
import org.oscd.catalogue.Recipe;
import org.oscd.catalogue.UpperBound;
import org.oscd.cube.Problem;

/** What 'oscd table' shows for one cube and kind: the largest family built, and that known. */
record TableRow(Problem built, Problem known) {
  /** Returns the row for the cube and the kind of a problem, whatever its s. */
  static TableRow of(Problem like) {
    return new TableRow(
        CatalogueOptions.largest(Knowledge.STORED, like),
        CatalogueOptions.largest(Knowledge.ALL, like));
  }

  int n() {
    return built.n();
  }

  Recipe builtAs() {
    return Knowledge.STORED.recipe(built).orElseThrow();
  }

  Recipe knownBy() {
    return known.equals(built) ? builtAs() : Knowledge.ALL.recipe(known).orElseThrow();
  }

  UpperBound upper() {
    return UpperBound.of(n(), built.kind());
  }

  /** The paper's table has no row for good families. */
  OptionalInt paper() {
    return built.good()
        ? OptionalInt.empty()
        : OptionalInt.of(Knowledge.inPaper(n(), built.kind()));
  }

  /**
   * Returns the entries that are recorded but not stored, and that either are of a row's cube and
   * kind or are a factor of a row's largest known family.
   */
  static List<Entry> unstored(List<TableRow> rows) {
    List<Entry> factors = rows.stream().flatMap(row -> row.knownBy().factors().stream()).toList();
    return Catalogue.entries().stream()
        .filter(entry -> entry.file() == null)
        .filter(entry -> factors.contains(entry) || rows.stream().anyMatch(row -> row.has(entry)))
        .toList();
  }

  private boolean has(Entry entry) {
    Problem found = entry.problem();
    return found.n() == n() && found.kind() == built.kind() && (found.good() || !built.good());
  }
}
