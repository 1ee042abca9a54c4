package org.oscd.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.oscd.compare.IsomorphismClass;
import org.oscd.cube.Problem;
import org.oscd.search.GroupLevels;
import org.oscd.search.Schedule;
import org.oscd.search.SearchResult;

/**
 * What is said of a search that has ended.
 *
 * @param extend the file of the members that were given, if any
 * @param counted whether several families were asked for
 * @param countOnly whether those were only counted, and not written
 */
record SearchReport(
    Problem problem,
    SearchResult result,
    @Nullable Path extend,
    boolean counted,
    boolean countOnly) {
  String verdict() {
    String how =
        " ("
            + result.engine()
            + " engine"
            + result.schedule().map(schedule -> ", " + schedule).orElse("")
            + (result.schedule().isPresent() && result.solverSignature().isPresent() ? "," : "")
            + result.solverSignature().map(signature -> " on " + signature).orElse("")
            + (result.solverSettings().isEmpty() ? "" : " " + result.solverSettings())
            + ", "
            + ProgressPrinter.seconds(result.searchTime())
            + " s)";
    int count = result.families().size();
    String families = count + (count == 1 ? " family" : " different families");
    return switch (result.outcome()) {
      case FOUND ->
          "found and verified "
              + (counted ? families + " of " : "")
              + problem
              + how
              + whereTheGroupHolds();
      case DOES_NOT_EXIST ->
          (extend == null
                  ? "there are no " + problem
                  : extend + " cannot be extended to " + problem)
              + ": "
              + result.reason().orElseThrow();
      case UNDECIDED ->
          "undecided"
              + (count == 0 ? "" : " after " + families)
              + ": "
              + result.reason().orElseThrow()
              + how;
    };
  }

  /** Says that the list is complete. */
  String completeness() {
    return "up to renaming, complementing and reordering there are no others"
        + labelled()
            .map(count -> "; with their copies they are " + count)
            .orElse(" that hold the members of " + extend);
  }

  /** Returns the number of all families, as sets of members, if a complete list gives it. */
  private Optional<Long> labelled() {
    if (!counted || !result.isComplete() || extend != null) {
      return Optional.empty();
    }
    long maps = LongStream.rangeClosed(1, problem.n()).reduce(2, (a, b) -> a * b);
    return Optional.of(
        result.families().stream()
            .mapToLong(family -> maps / IsomorphismClass.of(family).automorphisms().size())
            .sum());
  }

  String howToRepeat() {
    return result
        .whyUnrepeatable()
        .map(why -> "no command repeats this search, as " + why)
        .orElse("to repeat: " + command());
  }

  /** Returns what a family's file says of its origin. */
  String note() {
    return result
            .whyUnrepeatable()
            .map(
                why ->
                    "found by the "
                        + result.engine()
                        + " engine; no command repeats that, as "
                        + why)
            .orElse(command())
        + whereTheGroupHolds();
  }

  private String whereTheGroupHolds() {
    return result
        .groupLevels()
        .map(
            levels ->
                levels.highest() - levels.lowest() == problem.n()
                    ? "; the group holds on all levels"
                    : "; the group holds on levels "
                        + levels.lowest()
                        + " to "
                        + levels.highest()
                        + " only")
        .orElse("");
  }

  private String command() {
    return (extend == null ? result.command() : result.command(extend))
        + (countOnly ? " --count-only" : "");
  }

  void writeTo(JsonGenerator out, List<Path> files) throws IOException {
    out.writeNumberField("n", problem.n());
    out.writeNumberField("s", problem.s());
    out.writeStringField("kind", problem.kind().toString());
    out.writeBooleanField("good", problem.good());
    out.writeStringField("extend", extend == null ? null : extend.toString());
    out.writeStringField("engine", result.engine().toString());
    out.writeStringField("schedule", result.schedule().map(Schedule::toString).orElse(null));
    out.writeStringField("solver", result.solverSignature().orElse(null));
    out.writeArrayFieldStart("solverSettings");
    for (String setting : result.solverSettings()) {
      out.writeString(setting);
    }
    out.writeEndArray();
    out.writeNumberField("seed", result.seed());
    out.writeStringField("outcome", result.outcome().toString());
    out.writeStringField("reason", result.reason().orElse(null));
    out.writeFieldName("groupLevels");
    if (result.groupLevels().isPresent()) {
      GroupLevels levels = result.groupLevels().get();
      out.writeArray(new int[] {levels.lowest(), levels.highest()}, 0, 2);
    } else {
      out.writeNull();
    }
    out.writeNumberField("variables", result.variables());
    out.writeNumberField("clauses", result.clauses());
    out.writeNumberField("rounds", result.rounds());
    writeIfKnown(out, "conflicts", result.statistics().conflicts());
    writeIfKnown(out, "decisions", result.statistics().decisions());
    writeIfKnown(out, "propagations", result.statistics().propagations());
    out.writeNumberField("searchSeconds", ProgressPrinter.seconds(result.searchTime()));
    out.writeNumberField("solverSeconds", ProgressPrinter.seconds(result.solverTime()));
    out.writeNumberField("verifySeconds", ProgressPrinter.seconds(result.verifyTime()));
    out.writeStringField("file", files.isEmpty() ? null : files.get(0).toString());
    out.writeStringField("repeat", result.whyUnrepeatable().isPresent() ? null : command());
    if (counted) {
      out.writeNumberField("count", result.families().size());
      out.writeBooleanField("complete", result.isComplete());
      writeIfKnown(out, "labelled", labelled().map(OptionalLong::of).orElse(OptionalLong.empty()));
      out.writeArrayFieldStart("files");
      for (Path file : files) {
        out.writeString(file.toString());
      }
      out.writeEndArray();
    }
  }

  private static void writeIfKnown(JsonGenerator out, String name, OptionalLong value)
      throws IOException {
    if (value.isPresent()) {
      out.writeNumberField(name, value.getAsLong());
    } else {
      out.writeNullField(name);
    }
  }
}
