package org.oscd.cli;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Entry;
import org.oscd.catalogue.Knowledge;
import org.oscd.catalogue.Recipe;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;

/** Lays out what 'oscd table' prints, in 80 columns. */
final class TableText {
  private static final int WIDTH = 80;

  /** The cells of a row before its recipe. */
  private static final String CELLS = "%4s  %-17s %5s %5s %5s %5s  ";

  private final StringBuilder text = new StringBuilder();

  /** Adds the rows, and what their headings mean. */
  void rows(List<TableRow> rows) {
    wrap(format(CELLS, "n", "kind", "paper", "built", "known", "upper"), "built as");
    for (TableRow row : rows) {
      String cells =
          format(
              CELLS,
              row.n(),
              KindOptions.word(row.built()),
              cell(row.paper()),
              row.built().s(),
              row.known().s(),
              row.upper().s());
      wrap(cells, row.builtAs().toString());
      if (!row.known().equals(row.built())) {
        Recipe recipe = row.knownBy();
        wrap(
            " ".repeat(cells.length()), "known: " + recipe + ", " + CatalogueOptions.basis(recipe));
      }
    }
    text.append("\nEach number is the most decompositions in a family.\n");
    wrap("paper: ", "\"On orthogonal symmetric chain decompositions\" has it.");
    wrap(
        "built: ",
        "'oscd build' delivers it up to n = "
            + Cube.MAX_DIMENSION
            + ", and 'oscd chain' its chains for any n. Q12^2 x Q8 is a product of stored"
            + " families of those cubes.");
    wrap(
        "known: ",
        "it exists. A recorded family is too large to store, and 'oscd table -n N' gives the"
            + " search that found it.");
    if (rows.stream().anyMatch(row -> row.knownBy().bySpink())) {
      wrap(
          "       ",
          "By Spink's theorem (his Theorem 3.6, as the paper quotes it), six or more factors of"
              + " odd dimension need not be good.");
    }
    wrap(
        "upper: ",
        "no family is larger. It is b_n = floor(n/2) + 1, unless a search refutes that.");
    rows.stream()
        .filter(row -> row.upper().s() < Cube.bound(row.n()))
        .forEach(row -> wrap("  ", row.upper().reason()));
  }

  /** Adds the commands that found some entries, broken into lines that a shell joins again. */
  void searches(List<Entry> entries) {
    for (Entry entry : entries) {
      text.append(
          "\nVersion " + Catalogue.foundBy(entry) + " found " + entry.problem() + " with:\n");
      String line = " ";
      boolean quoted = false;
      // An option stays with its value. A group in quotes may be broken after any number.
      for (String piece : entry.command().split(" (?=-|\\d+[ )\\]](?!-))", -1)) {
        if (line.length() + piece.length() + " '\\".length() >= WIDTH) {
          text.append(line).append(quoted ? "'\\\n" : " \\\n");
          line = quoted ? "'" : "   ";
        }
        line += " " + piece;
        quoted ^= piece.chars().filter(c -> c == '\'').count() % 2 == 1;
      }
      text.append(line).append('\n');
    }
  }

  /** Adds for each s the dimension from which on every cube has s decompositions. */
  void thresholds(List<Kind> kinds) {
    text.append("\nEvery cube from this n on has s decompositions, known (and built):\n   s");
    kinds.forEach(kind -> text.append(format("%19s", kind)));
    for (int s = 1; hasThreshold(s, kinds); s++) {
      text.append(format("\n%4s", s));
      for (Kind kind : kinds) {
        OptionalInt known = Knowledge.ALL.threshold(s, kind);
        String built =
            known.isEmpty() ? "" : " (" + cell(Knowledge.STORED.threshold(s, kind)) + ")";
        text.append(format("%19s", cell(known) + built));
      }
    }
    text.append(
        "\nThe paper has 5 edge-disjoint SCDs from 90 on, and 4 almost-orthogonal from 60.\n");
  }

  private static boolean hasThreshold(int s, List<Kind> kinds) {
    return kinds.stream().anyMatch(kind -> Knowledge.ALL.threshold(s, kind).isPresent());
  }

  private static String cell(OptionalInt value) {
    return value.isPresent() ? String.valueOf(value.getAsInt()) : "-";
  }

  private static String format(String format, Object... cells) {
    return String.format(Locale.ROOT, format, cells);
  }

  /** Adds a head and then words, whose further lines are indented as far as the head is long. */
  private void wrap(String head, String words) {
    String line = head;
    for (String word : words.split(" ", -1)) {
      if (line.length() + word.length() > WIDTH) {
        text.append(line.stripTrailing()).append('\n');
        line = " ".repeat(head.length());
      }
      line += word + " ";
    }
    text.append(line.stripTrailing()).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
