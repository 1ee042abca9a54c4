package org.oscd.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oscd.construct.Classical;
import org.oscd.cube.Kind;
import org.oscd.figure.Figure;
import org.oscd.format.Format;
import org.oscd.search.Engine;
import org.oscd.search.Pairing;
import org.oscd.search.Schedule;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** How option values are read, the same in every locale. */
final class Converters {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)\\s*(ms|s|m|min|h|d)?");

  private Converters() {}

  /** Registers the converters for the types that our options have. */
  static CommandLine register(CommandLine line) {
    return line.setExpandAtFiles(false)
        .registerConverter(Kind.class, value -> named(Kind.values(), fullKindName(value)))
        .registerConverter(Engine.class, value -> named(Engine.values(), value))
        .registerConverter(Pairing.class, value -> named(Pairing.values(), value))
        .registerConverter(
            Schedule.class, value -> named(Schedule.values(), value.replace('_', '-')))
        .registerConverter(Format.class, value -> named(Format.values(), value))
        .registerConverter(Classical.class, value -> named(Classical.values(), value))
        .registerConverter(Figure.Style.class, value -> named(Figure.Style.values(), value))
        .registerConverter(Figure.Labels.class, value -> named(Figure.Labels.values(), value))
        .registerConverter(Path.class, Converters::path)
        .registerConverter(Duration.class, Converters::duration);
  }

  /** Returns the constant that prints as a word. */
  static <T> T named(T[] constants, String word) {
    return Arrays.stream(constants)
        .filter(constant -> constant.toString().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + word + "' is not one of " + Arrays.toString(constants)));
  }

  /** Spells out the short names of kinds that families have in their file names. */
  static String fullKindName(String word) {
    if (word.equalsIgnoreCase("ortho")) {
      throw new TypeConversionException(
          "'ortho' could mean almost-orthogonal, as it does in file names such as Q7_4_ortho.txt,"
              + " or orthogonal; give one of those two");
    }
    return word.equalsIgnoreCase("edge") ? Kind.EDGE_DISJOINT.toString() : word;
  }

  private static Path path(String value) {
    // Path.of("out/") drops the slash, so a mistyped folder would become the name of a file.
    if (value.isEmpty() || (value.endsWith("/") && !Files.isDirectory(Path.of(value)))) {
      throw new TypeConversionException("'" + value + "' names no file, and no folder that exists");
    }
    return value.equals("/dev/stdout") || value.equals("/dev/fd/1") ? Streams.DASH : Path.of(value);
  }

  static Duration duration(String value) {
    Matcher match = DURATION.matcher(value);
    if (!match.matches()) {
      throw new TypeConversionException("'" + value + "' is not a time such as 90s, 1.5m or 4h");
    }
    long millis =
        switch (Objects.requireNonNullElse(match.group(2), "s")) {
          case "ms" -> 1;
          case "s" -> 1000;
          case "h" -> 3_600_000;
          case "d" -> 86_400_000;
          default -> 60_000;
        };
    return Duration.ofMillis(Math.round(millis * Double.parseDouble(match.group(1))));
  }
}
