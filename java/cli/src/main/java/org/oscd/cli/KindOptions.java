package org.oscd.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that name a kind of family. */
final class KindOptions {
  private static final String GOOD = "good";

  /** The words that --kind takes. */
  static final class Words implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.asList(words()).iterator();
    }
  }

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = Words.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  @Nullable String word;

  @Option(
      names = "--good",
      description = "The same as --kind good: almost-orthogonal and good, as products need.")
  boolean good;

  private static String[] words() {
    return Stream.concat(Arrays.stream(Kind.values()).map(Kind::toString), Stream.of(GOOD))
        .toArray(String[]::new);
  }

  boolean isGiven() {
    return word != null || good;
  }

  Problem problem(int n, int s) {
    if (!isGiven()) {
      throw new OscdException("Missing required option: '--kind=KIND'");
    }
    String name;
    try {
      name = word == null ? GOOD : Converters.named(words(), word);
    } catch (TypeConversionException e) {
      throw new OscdException("Invalid value for option '--kind': " + e.getMessage());
    }
    return name.equals(GOOD)
        ? new Problem(n, s, Kind.ALMOST_ORTHOGONAL, true)
        : new Problem(n, s, Converters.named(Kind.values(), name), good);
  }
}
