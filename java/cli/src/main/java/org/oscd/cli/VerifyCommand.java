package org.oscd.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.oscd.OscdException;
import org.oscd.compare.IsomorphismClass;
import org.oscd.cube.Cube;
import org.oscd.cube.Family;
import org.oscd.verify.Component;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Report every property of each family, with a witness for each that fails. The exit code is"
            + " about --kind or, without it, about all members being minimum chain decompositions.")
final class VerifyCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The families; - is standard input.")
  List<Path> files;

  @Mixin KindOptions kind;

  @Option(names = "--json", description = "Report in JSON, one line for each file.")
  boolean json;

  @Override
  public Integer call() {
    Property asked =
        kind.isGiven() ? Property.of(kind.problem(1, 1)) : Property.CHAIN_DECOMPOSITIONS;
    int worst = Exit.YES;
    for (Path file : files) {
      try {
        worst = Math.max(worst, verify(file, asked) ? Exit.YES : Exit.NO);
      } catch (OscdException e) {
        // One unreadable file must not hide the verdicts on the others.
        streams.say(String.valueOf(e.getMessage()));
        worst = Exit.ERROR;
      }
    }
    return worst;
  }

  private boolean verify(Path file, Property asked) {
    Family family = streams.readFamily(file).family();
    Verifier verifier = new Verifier(family);
    // The checks come first, so that a want of memory leaves no half of a report.
    Arrays.stream(Property.values()).forEach(verifier::check);
    OptionalInt automorphisms =
        verifier.holds(Property.SCDS)
            ? OptionalInt.of(IsomorphismClass.of(family).automorphisms().size())
            : OptionalInt.empty();
    if (json) {
      streams.printJson(
          out -> {
            out.writeStringField("file", file.toString());
            writeJson(out, family, verifier, asked);
            if (automorphisms.isPresent()) {
              out.writeNumberField("automorphisms", automorphisms.getAsInt());
            }
          });
    } else {
      streams.print(
          (files.size() > 1 ? row("file", Streams.printable(file.toString())) : "")
              + report(family, verifier)
              + (automorphisms.isPresent()
                  ? row("automorphisms", "" + automorphisms.getAsInt())
                  : "")
              + (files.size() > 1 ? "\n" : ""));
    }
    return verifier.holds(asked);
  }

  private static String report(Family family, Verifier verifier) {
    StringBuilder text =
        new StringBuilder(
            row("dimension", "" + family.n()) + row("decompositions", "" + family.size()));
    Map<Witness, Property> shown = new HashMap<>();
    for (Property property : Property.values()) {
      text.append(
          row(
              property.toString(),
              verifier
                  .check(property)
                  .map(
                      witness ->
                          shown.putIfAbsent(witness, property) == null
                              ? "no: " + witness.reason()
                              : "no, as for '" + shown.get(witness) + "'")
                  .orElse("yes")));
      if (property == Property.GOOD) {
        census(verifier)
            .forEach((component, count) -> text.append(row("", "  " + count + " x " + component)));
      }
    }
    String pairs =
        verifier.complementaryPairs().stream()
            .map(pair -> (pair.get(0) + 1) + "-" + (pair.get(1) + 1))
            .collect(Collectors.joining(", "));
    return text + row("complementary pairs", pairs.isEmpty() ? "none" : pairs);
  }

  /** Goodness is defined for almost-orthogonal families only. */
  private static Map<Component, Integer> census(Verifier verifier) {
    return verifier.holds(Property.ALMOST_ORTHOGONAL) ? verifier.census() : Map.of();
  }

  private static String row(String name, String value) {
    return name + " ".repeat(32 - name.length()) + value + "\n";
  }

  private static void writeJson(JsonGenerator out, Family family, Verifier verifier, Property asked)
      throws IOException {
    out.writeNumberField("n", family.n());
    out.writeNumberField("s", family.size());
    out.writeStringField("asked", asked.key());
    out.writeBooleanField("holds", verifier.holds(asked));
    for (Property property : Property.values()) {
      out.writeObjectFieldStart(property.key());
      out.writeBooleanField("holds", verifier.holds(property));
      if (!verifier.holds(property)) {
        writeWitness(out, verifier.check(property).orElseThrow(), family.n());
      }
      out.writeEndObject();
    }
    out.writeArrayFieldStart("census");
    for (Map.Entry<Component, Integer> entry : census(verifier).entrySet()) {
      out.writeStartObject();
      out.writeNumberField("count", entry.getValue());
      out.writeStringField("shape", entry.getKey().toString());
      out.writeNumberField("chains", entry.getKey().chains());
      out.writeNumberField("sets", entry.getKey().sets());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayFieldStart("complementaryPairs");
    for (List<Integer> pair : verifier.complementaryPairs()) {
      out.writeArray(new int[] {pair.get(0) + 1, pair.get(1) + 1}, 0, 2);
    }
    out.writeEndArray();
  }

  private static void writeWitness(JsonGenerator out, Witness witness, int n) throws IOException {
    out.writeStringField("reason", witness.reason());
    out.writeArrayFieldStart("chains");
    for (Witness.Place place : witness.chains()) {
      out.writeStartObject();
      out.writeNumberField("decomposition", place.member() + 1);
      out.writeNumberField("chain", place.chain() + 1);
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayFieldStart("sets");
    for (int set : witness.sets()) {
      out.writeString(Cube.format(set, n));
    }
    out.writeEndArray();
  }
}
