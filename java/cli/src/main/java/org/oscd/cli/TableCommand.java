package org.oscd.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import org.oscd.guard.Sizes;
import org.oscd.known.Find;
import org.oscd.known.PaperTable;
import org.oscd.known.Planner;
import org.oscd.known.Recipe;
import org.oscd.known.UpperBound;
import org.oscd.product.ImplicitFamily;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    description =
        "Show for each n and kind the largest s that 'build' and 'chain' deliver, that is known to"
            + " exist, and that is not ruled out.")
final class TableCommand extends Subcommand {
  private static final int PAPERS_LAST = 25;

  @Option(names = "--max-n", paramLabel = "N", description = "The last dimension (default: 25).")
  @Nullable Integer maxN;

  @Option(names = "-n", paramLabel = "N", description = "Show this dimension only.")
  @Nullable Integer onlyN;

  @Option(names = "--json", description = "Report in JSON.")
  boolean json;

  /** The best that is delivered and the best that is known, for one n and kind. */
  private record Row(int n, Kind kind, int built, int known) {
    static Row of(int n, Kind kind) {
      return new Row(
          n, kind, Planner.STORED.best(n, kind, false), Planner.KNOWN.best(n, kind, false));
    }

    Recipe recipe() {
      return Planner.STORED.recipe(new Problem(n, built, kind)).orElseThrow();
    }

    Recipe proof() {
      return known == built
          ? recipe()
          : Planner.KNOWN.recipe(new Problem(n, known, kind)).orElseThrow();
    }
  }

  TableCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    if (maxN != null && onlyN != null) {
      throw new OscdException("give either -n or --max-n");
    }
    int last = onlyN != null ? onlyN : Objects.requireNonNullElse(maxN, PAPERS_LAST);
    Sizes.requireDimension(last, ImplicitFamily.MAX_DIMENSION, "the table");
    List<Row> rows =
        IntStream.rangeClosed(onlyN != null ? last : 1, last)
            .boxed()
            .flatMap(n -> Arrays.stream(Kind.values()).map(kind -> Row.of(n, kind)))
            .toList();
    if (json) {
      streams.printJson(out -> writeJson(out, rows));
    } else {
      streams.print(dimensions(rows) + sources(rows) + (onlyN == null ? thresholds() : ""));
    }
    return Exit.YES;
  }

  private static String line(String format, Object... cells) {
    return String.format(Locale.ROOT, format, cells).stripTrailing() + "\n";
  }

  private static String dimensions(List<Row> rows) {
    String format = "%4s  %-17s %5s %5s %5s %5s  %-26s %s";
    StringBuilder text =
        new StringBuilder(
            line(format, "n", "kind", "paper", "built", "known", "upper", "built as", "known by"));
    for (Row row : rows) {
      text.append(
          line(
              format,
              row.n,
              row.kind,
              PaperTable.value(row.n, row.kind),
              row.built,
              row.known,
              UpperBound.of(row.n, row.kind).s(),
              row.recipe(),
              row.known > row.built ? row.proof().source() : ""));
    }
    return text
        + "\nbuilt: 'build' delivers it up to n = "
        + Cube.MAX_DIMENSION
        + ", and 'chain' its chains for any n.\n"
        + "known: it exists.\n";
  }

  private static String sources(List<Row> rows) {
    StringBuilder text =
        new StringBuilder(
            "upper: no family is larger. It is b_n = floor(n/2) + 1 unless a search refutes"
                + " that.\n");
    for (Row row : rows) {
      UpperBound upper = UpperBound.of(row.n, row.kind);
      if (upper.s() < Cube.bound(row.n)) {
        text.append("  " + upper.reason() + "\n");
      }
    }

    if (rows.stream().anyMatch(row -> row.proof().bySpink())) {
      text.append(
          "Spink's theorem: six or more odd factors need not be good (his Theorem 3.6, as the paper"
              + " quotes it).\n");
    }
    List<Find> unstored = unstored(rows);
    if (!unstored.isEmpty()) {
      text.append("\nRecorded, but too large to store:\n");
      unstored.forEach(
          find -> text.append("  version " + find.version() + ": " + find.command() + "\n"));
    }
    return text.toString();
  }

  /** Returns the finds that are not stored, and are of a row's n or a factor in its proof. */
  private static List<Find> unstored(List<Row> rows) {
    Set<Find> factors =
        rows.stream().flatMap(row -> row.proof().unstored().stream()).collect(Collectors.toSet());
    return Find.ALL.stream()
        .filter(find -> find.file() == null)
        .filter(find -> factors.contains(find) || rows.stream().anyMatch(row -> row.n == find.n()))
        .toList();
  }

  private static String thresholds() {
    String format = "%4s %18s %18s %18s";
    StringBuilder text =
        new StringBuilder(
            "\nEvery cube from this n on has s (known, and in brackets built):\n"
                + line(format, "s", Kind.EDGE_DISJOINT, Kind.ALMOST_ORTHOGONAL, Kind.ORTHOGONAL));
    for (int s = 1; Planner.KNOWN.threshold(s, Kind.EDGE_DISJOINT).isPresent(); s++) {
      text.append(
          line(
              format,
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

  private static String threshold(int s, Kind kind) {
    OptionalInt known = Planner.KNOWN.threshold(s, kind);
    OptionalInt built = Planner.STORED.threshold(s, kind);
    return known.isEmpty()
        ? "-"
        : known.getAsInt() + " (" + (built.isPresent() ? built.getAsInt() : "-") + ")";
  }

  private static void writeJson(JsonGenerator out, List<Row> rows) throws IOException {
    out.writeArrayFieldStart("dimensions");
    for (Row row : rows) {
      UpperBound upper = UpperBound.of(row.n, row.kind);
      out.writeStartObject();
      out.writeNumberField("n", row.n);
      out.writeStringField("kind", row.kind.toString());
      out.writeNumberField("s", row.built);
      out.writeNumberField("paper", PaperTable.value(row.n, row.kind));
      out.writeNumberField("bound", Cube.bound(row.n));
      out.writeStringField("recipe", row.recipe().toString());
      out.writeNumberField("known", row.known);
      out.writeStringField("knownBy", row.proof().source());
      out.writeNumberField("upper", upper.s());
      out.writeStringField("upperBy", upper.reason());
      out.writeEndObject();
    }
    out.writeEndArray();
    writeThresholds(out, "thresholds", Planner.STORED);
    writeThresholds(out, "knownThresholds", Planner.KNOWN);
    out.writeArrayFieldStart("unstored");
    for (Find find : unstored(rows)) {
      out.writeStartObject();
      out.writeStringField("command", find.command());
      out.writeStringField("sha256", find.sha256());
      out.writeStringField("version", find.version());
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private static void writeThresholds(JsonGenerator out, String name, Planner planner)
      throws IOException {
    out.writeArrayFieldStart(name);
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
  }
}
