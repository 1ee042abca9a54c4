package org.oscd.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.cube.Kind;
import org.oscd.cube.Problem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that name a kind of family. */
final class KindOptions {
  private static final String GOOD = "good";

  /** The words that --kind takes: those of the three kinds, and "good". */
  static final class Words implements Iterable<String>, ITypeConverter<String> {
    private final String[] words =
        Stream.concat(Arrays.stream(Kind.values()).map(Kind::toString), Stream.of(GOOD))
            .toArray(String[]::new);

    @Override
    public Iterator<String> iterator() {
      return Arrays.asList(words).iterator();
    }

    @Override
    public String convert(String value) {
      return Converters.named(words, Converters.fullKindName(value));
    }
  }

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      completionCandidates = Words.class,
      converter = Words.class,
      description = "One of ${COMPLETION-CANDIDATES}; edge is short for the first.")
  @Nullable String word;

  @Option(
      names = "--good",
      description =
          "The same as --kind good: almost-orthogonal and good, as products need. Not with the"
              + " kinds edge-disjoint and orthogonal.")
  boolean good;

  /** Returns the value of --kind that asks for a problem. */
  static String word(Problem problem) {
    return problem.good() ? GOOD : problem.kind().toString();
  }

  boolean isGiven() {
    return word != null || good;
  }

  Problem problem(int n, int s) {
    if (!isGiven()) {
      throw new OscdException("Missing required option: '--kind=KIND'");
    }
    return word == null || word.equals(GOOD)
        ? new Problem(n, s, Kind.ALMOST_ORTHOGONAL, true)
        : new Problem(n, s, Converters.named(Kind.values(), word), good);
  }
}
