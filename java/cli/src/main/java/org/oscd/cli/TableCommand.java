package org.oscd.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.catalogue.Catalogue;
import org.oscd.catalogue.Entry;
import org.oscd.catalogue.Knowledge;
import org.oscd.cube.Cube;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "table",
    description =
        "Show for each n the largest s that 'build' and 'chain' deliver, that is known to exist,"
            + " and that is not ruled out. Without --kind, it shows all kinds but good.")
final class TableCommand extends Subcommand {
  /** The paper's Table 1 ends at this n. */
  private static final int DEFAULT_LAST = 25;

  @Option(
      names = "--max-n",
      paramLabel = "N",
      description = "The last dimension (default: 25). Not with -n.")
  @Nullable Integer maxN;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "Show this dimension only, with the searches behind it. Not with --max-n.")
  @Nullable Integer onlyN;

  @Mixin KindOptions kind;

  @Option(names = "--json", description = "Report in JSON.")
  boolean json;

  @Override
  public Integer call() {
    if (maxN != null && onlyN != null) {
      throw new OscdException("give either -n or --max-n");
    }
    int last = onlyN != null ? onlyN : Objects.requireNonNullElse(maxN, DEFAULT_LAST);
    if (last < 1 || last > Catalogue.MAX_DIMENSION) {
      throw new OscdException(
          "the table takes n from 1 to " + Catalogue.MAX_DIMENSION + ", not " + last);
    }
    List<Kind> kinds = kind.isGiven() ? List.of(kind.problem(1, 1).kind()) : List.of(Kind.values());
    boolean good = kind.isGiven() && kind.problem(1, 1).good();
    List<TableRow> rows = new ArrayList<>();
    for (int n = onlyN != null ? last : 1; n <= last; n++) {
      for (Kind each : kinds) {
        rows.add(TableRow.of(new Problem(n, 1, each, good)));
      }
    }
    // Good families get no thresholds, as those come from products, which need not be good.
    if (json) {
      streams.printJson(out -> writeJson(out, rows, good ? List.of() : kinds));
      return Exit.YES;
    }
    TableText text = new TableText();
    text.rows(rows);
    if (onlyN != null) {
      text.searches(TableRow.unstored(rows));
    } else if (!good) {
      text.thresholds(kinds);
    }
    streams.print(text.toString());
    return Exit.YES;
  }

  private static void writeJson(JsonGenerator out, List<TableRow> rows, List<Kind> kinds)
      throws IOException {
    out.writeArrayFieldStart("dimensions");
    for (TableRow row : rows) {
      out.writeStartObject();
      out.writeNumberField("n", row.n());
      out.writeStringField("kind", row.built().kind().toString());
      out.writeBooleanField("good", row.built().good());
      out.writeNumberField("s", row.built().s());
      if (row.paper().isPresent()) {
        out.writeNumberField("paper", row.paper().getAsInt());
      }
      out.writeNumberField("bound", Cube.bound(row.n()));
      out.writeStringField("recipe", row.builtAs().toString());
      out.writeNumberField("known", row.known().s());
      out.writeStringField("knownBy", CatalogueOptions.source(row.knownBy()));
      out.writeNumberField("upper", row.upper().s());
      out.writeStringField("upperBy", row.upper().reason());
      out.writeEndObject();
    }
    out.writeEndArray();
    writeThresholds(out, "thresholds", Knowledge.STORED, kinds);
    writeThresholds(out, "knownThresholds", Knowledge.ALL, kinds);
    out.writeArrayFieldStart("unstored");
    for (Entry entry : TableRow.unstored(rows)) {
      out.writeStartObject();
      out.writeStringField("command", entry.command());
      out.writeStringField("sha256", entry.sha256());
      out.writeStringField("version", Catalogue.foundBy(entry));
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private static void writeThresholds(
      JsonGenerator out, String name, Knowledge knowledge, List<Kind> kinds) throws IOException {
    out.writeArrayFieldStart(name);
    for (Kind kind : kinds) {
      for (int s = 1; knowledge.threshold(s, kind).isPresent(); s++) {
        out.writeStartObject();
        out.writeStringField("kind", kind.toString());
        out.writeNumberField("s", s);
        out.writeNumberField("from", knowledge.threshold(s, kind).orElseThrow());
        out.writeEndObject();
      }
    }
    out.writeEndArray();
  }
}
