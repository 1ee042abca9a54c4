package org.oscd.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Entry;
import org.oscd.catalogue.PaperTable;
import org.oscd.catalogue.Planner;
import org.oscd.construct.ImplicitFamily;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    description =
        "Show the best s that 'build' and 'chain' deliver, beside the paper's and the bound.")
final class TableCommand extends Subcommand {
  @Option(names = "--max-n", paramLabel = "N", description = "The last dimension (default: 25).")
  int maxN = 25;

  @Option(names = "--json", description = "Report in JSON.")
  boolean json;

  private final Planner planner = Catalogue.planner();

  TableCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    Cube.requireDimension(maxN, ImplicitFamily.MAX_DIMENSION, "the table");
    if (json) {
      streams.printJson(this::writeJson);
    } else {
      streams.print(dimensions() + thresholds() + unstored());
    }
    return Exit.YES;
  }

  private String recipe(int n, int s, Kind kind) {
    return planner.recipe(n, s, kind).map(recipe -> Planner.describe(recipe, kind)).orElse("-");
  }

  private String dimensions() {
    String row = "%4s %4s  %-17s %4s %5s  %s\n";
    StringBuilder text =
        new StringBuilder(
            String.format(Locale.ROOT, row, "n", "b_n", "kind", "ours", "paper", "recipe"));
    for (int n = 1; n <= maxN; n++) {
      for (Kind kind : Kind.values()) {
        int s = planner.best(n, kind);
        text.append(
            String.format(
                Locale.ROOT,
                row,
                n,
                Cube.bound(n),
                kind,
                s,
                PaperTable.value(n, kind),
                recipe(n, s, kind)));
      }
    }
    return text.toString();
  }

  private String thresholds() {
    String row = "%4s %14s %18s %11s\n";
    StringBuilder text =
        new StringBuilder(
            "\nEvery cube from this n on has s:\n"
                + String.format(
                    Locale.ROOT,
                    row,
                    "s",
                    Kind.EDGE_DISJOINT,
                    Kind.ALMOST_ORTHOGONAL,
                    Kind.ORTHOGONAL));
    for (int s = 1; s <= planner.largestFamily(); s++) {
      text.append(
          String.format(
              Locale.ROOT,
              row,
              s,
              threshold(s, Kind.EDGE_DISJOINT),
              threshold(s, Kind.ALMOST_ORTHOGONAL),
              threshold(s, Kind.ORTHOGONAL)));
    }
    return text
        + "The paper's base cases give 5 edge-disjoint SCDs from "
        + PaperTable.BASE_CASES.threshold(5, Kind.EDGE_DISJOINT).orElseThrow()
        + " on, and 4 almost-orthogonal ones from "
        + PaperTable.BASE_CASES.threshold(4, Kind.ALMOST_ORTHOGONAL).orElseThrow()
        + " on.\n";
  }

  private String threshold(int s, Kind kind) {
    OptionalInt from = planner.threshold(s, kind);
    return from.isPresent() ? "" + from.getAsInt() : "-";
  }

  private List<Entry> unstoredEntries() {
    return Catalogue.entries().stream()
        .filter(entry -> entry.file() == null && entry.problem().n() <= maxN)
        .toList();
  }

  private String unstored() {
    return unstoredEntries().isEmpty()
        ? ""
        : unstoredEntries().stream()
            .map(entry -> "  " + entry.command() + "\n")
            .collect(Collectors.joining("", "\nFound too, but too large to store:\n", ""));
  }

  private void writeJson(JsonGenerator out) throws IOException {
    out.writeArrayFieldStart("dimensions");
    for (int n = 1; n <= maxN; n++) {
      for (Kind kind : Kind.values()) {
        int s = planner.best(n, kind);
        out.writeStartObject();
        out.writeNumberField("n", n);
        out.writeStringField("kind", kind.toString());
        out.writeNumberField("s", s);
        out.writeNumberField("paper", PaperTable.value(n, kind));
        out.writeNumberField("bound", Cube.bound(n));
        out.writeStringField("recipe", recipe(n, s, kind));
        out.writeEndObject();
      }
    }
    out.writeEndArray();
    out.writeArrayFieldStart("thresholds");
    for (Kind kind : Kind.values()) {
      for (int s = 1; planner.threshold(s, kind).isPresent(); s++) {
        out.writeStartObject();
        out.writeStringField("kind", kind.toString());
        out.writeNumberField("s", s);
        out.writeNumberField("from", planner.threshold(s, kind).orElseThrow());
        out.writeEndObject();
      }
    }
    out.writeEndArray();
    out.writeArrayFieldStart("unstored");
    for (Entry entry : unstoredEntries()) {
      out.writeStartObject();
      out.writeStringField("command", entry.command());
      out.writeStringField("sha256", entry.sha256());
      out.writeEndObject();
    }
    out.writeEndArray();
  }
}
